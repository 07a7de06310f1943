// Hands React and the built adapter to the test page.
import * as React from 'react';
import * as client from 'react-dom/client';
import { Range, RangeGroup } from '../../../../dist/react.js';
import { forms } from './react-form.js';

const { createElement, StrictMode, useState } = React;
console.error = (...words) => errors.push(words.join(' '));

/** `render` gets the state and its setter; `window.setState` is the same setter. */
function elementOf(render, initial) {
  function App() {
    const [state, setState] = useState(initial);
    Object.assign(window, { state, setState });
    return render(state, setState);
  }
  return createElement(StrictMode, null, createElement(App));
}

const atMost = (cap) => (value) => (value.map ? value.map(atMost(cap)) : Math.min(value, cap));

const after = (delay, set) => (value) => {
  window.underWay++;
  setTimeout(() => (window.underWay--, set(value)), delay);
};

const debounced = (delay, set) => (value) => {
  clearTimeout(window.debounce);
  window.debounce = setTimeout(() => set(value), delay);
};

/** A handler that sets a second state, which an effect passes on to `set`. */
function useThroughEffect(first, set) {
  const [wanted, setWanted] = useState(first);
  React.useEffect(() => set(wanted), [wanted]);
  return setWanted;
}

/** Ways in which an app may take a value. Each turns the state's setter into a handler. */
const takes = {
  atOnce: (set) => set,
  inTransition: (set) => (value) => React.startTransition(() => set(value)),
  late: (set) => after(200, set),
  capped: (set, cap) => (value) => set(atMost(cap)(value)),
  refused: () => () => {},
};

Object.assign(window, {
  takes,
  after,
  debounced,
  useThroughEffect,
  underWay: 0,
  React,
  Range,
  RangeGroup,
  h: createElement,
  calls: [],
  mount: (...app) => void (window.root = client.createRoot($('main'))).render(elementOf(...app)),
  hydrate: (name) => void client.hydrateRoot($('main'), forms[name]),
});
