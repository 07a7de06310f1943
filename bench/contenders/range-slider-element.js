import 'range-slider-element';
import { addRows } from './rows.js';

window.mount = (scene) =>
  addRows(
    scene,
    (_, value) => `<range-slider value="${value}"></range-slider><output>${value}</output>`,
  );

document.addEventListener('input', ({ target }) => (target.nextSibling.value = target.value));
