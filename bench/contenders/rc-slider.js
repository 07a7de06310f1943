import Slider from 'rc-slider';
import { createElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { idsFor, markValues, valueAt } from './rows.js';

const labels = Object.fromEntries(markValues.map((value) => [value, String(value)]));

function Row({ marks, start }) {
  const [value, onChange] = useState(start);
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
  const rows = idsFor(scene.count).map((key, index) =>
    createElement(Row, { key, start: valueAt(index), ...scene }),
  );
  flushSync(() => createRoot(document.querySelector('main')).render(rows));
};
