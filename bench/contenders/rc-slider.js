import Slider from 'rc-slider';
import { createElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { idsFor, markValues } from './rows.js';

const labels = Object.fromEntries(markValues.map((value) => [value, String(value)]));

function Row({ marks }) {
  const [value, onChange] = useState(20);
  return createElement(
    'div',
    { className: 'row' },
    createElement(Slider, {
      value,
      onChange,
      marks: marks && labels,
    }),
    createElement('output', null, value),
  );
}

window.mount = (scene) => {
  const rows = idsFor(scene.count).map((key) => createElement(Row, { key, ...scene }));
  flushSync(() => createRoot(document.querySelector('main')).render(rows));
};
