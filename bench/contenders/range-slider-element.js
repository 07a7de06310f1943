import 'range-slider-element';
import { addRows } from './rows.js';

window.mount = (scene) =>
  addRows(scene, () => '<range-slider value="20"></range-slider><output>20</output>');

document.addEventListener('input', ({ target }) => (target.nextSibling.value = target.value));
