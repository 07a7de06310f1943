import 'range-slider-element';
import { addRows } from './rows.js';

const twoThumbs = `<div data-track></div><div data-track-fill></div>
  <div data-runnable-track><div data-thumb></div><div data-thumb></div></div>`;

window.mount = (scene) => {
  const [value, inner] = scene.pair ? ['20,100', twoThumbs] : ['20', ''];
  addRows(scene, () => `<range-slider value="${value}">${inner}</range-slider><output>20</output>`);
};

document.addEventListener('input', ({ target }) => (target.nextSibling.value = target.value));
