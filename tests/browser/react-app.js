// Hands React and the built adapter to the test page.
import * as React from 'react';
import * as client from 'react-dom/client';
import { Range, RangeGroup } from '../../dist/react.js';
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

Object.assign(window, {
  React,
  Range,
  RangeGroup,
  h: createElement,
  calls: [],
  mount: (...app) => void (window.root = client.createRoot($('main'))).render(elementOf(...app)),
  hydrate: (name) => void client.hydrateRoot($('main'), forms[name]),
});
