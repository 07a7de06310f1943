import noUiSlider from 'nouislider';
import { addRows, markValues, valueAt } from './rows.js';

window.mount = (scene) => {
  const { marks } = scene;
  addRows(scene, () => '<div></div><output></output>');
  for (const [index, row] of document.querySelectorAll('.row').entries()) {
    const slider = noUiSlider.create(row.firstChild, {
      start: valueAt(index),
      connect: 'lower',
      range: { min: 0, max: 100 },
      step: 1,
      // This density omits the small pips between the five labels.
      pips: marks && { mode: 'values', values: markValues, density: 100 },
    });
    slider.on('update', (values) => (row.lastChild.value = Number(values[0])));
  }
};
