import { addRows, markValues } from './rows.js';

const options = markValues.map((value) => `<option value="${value}" label="${value}">`).join('');

/** The same markup serves the bare input, the stylesheet alone and Detent. */
export function addInputs(scene) {
  const list = scene.marks ? 'list="marks"' : '';
  if (scene.marks && !document.querySelector('datalist'))
    document.body.insertAdjacentHTML('beforeend', `<datalist id="marks">${options}</datalist>`);
  addRows(
    scene,
    (id, value) =>
      `<input type="range" id="${id}" value="${value}" ${list}><output for="${id}"></output>`,
  );
}
