// A host page in React. `window.app` does by state what actions.js does to other pages by the DOM.
import { Range, RangeGroup } from 'detent/react';
import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { recorded } from './recorded.js';

const callbacks = (id, onValueChange = () => {}) => recorded(id, { onValueChange });

function App() {
  const [start, setStart] = useState(30);
  const [isDisabled, setDisabled] = useState(false);
  const [level, setLevel] = useState(40);
  const [pair, setPair] = useState([20, 80]);
  window.app = {
    replace: ({ to }) => flushSync(() => setStart(to * 100)),
    disable: () => flushSync(() => setDisabled(!isDisabled)),
    write: ({ to }) => flushSync(() => setLevel(to * 100)),
  };
  const shared = (id) => ({ key: id + start, id, label: id, field: true, disabled: isDisabled });
  const linked = (id, type) => h('input', { type, name: `${id}-linked`, 'data-range-for': id });
  const thumbs = ['low', 'high'].map((name) => ({ name, label: name }));
  return h(
    'form',
    null,
    h(Range, { ...shared('free'), name: 'free', defaultValue: start, ...callbacks('free') }),
    linked('free', 'number'),
    h(Range, { ...shared('held'), labels: 20, value: level, ...callbacks('held', setLevel) }),
    linked('held', 'hidden'),
    h(RangeGroup, { ...shared('pair'), thumbs, value: pair, ...callbacks('pair', setPair) }),
  );
}

flushSync(() => createRoot(document.querySelector('main')).render(h(App)));
