import Slider from 'rc-slider';
import { createElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { idsFor, markValues } from './rows.js';

const labels = Object.fromEntries(markValues.map((value) => [value, String(value)]));

function Row({ marks, snap, pair, flex }) {
  const [value, onChange] = useState(pair ? [20, 100] : 20);
  return createElement(
    'div',
    { className: flex ? 'row flex' : 'row' },
    createElement(Slider, {
      value,
      onChange,
      range: pair,
      marks: marks && labels,
      step: snap ? null : 1,
    }),
    createElement('output', null, [value].flat().join('–')),
  );
}

window.mount = (scene) => {
  const rows = idsFor(scene.count).map((key) => createElement(Row, { key, ...scene }));
  flushSync(() => createRoot(document.querySelector('main')).render(rows));
};
