import { addRows, markValues } from './rows.js';

const options = markValues.map((value) => `<option value="${value}" label="${value}">`).join('');

/** The same markup serves the bare input, the stylesheet alone and Detent. */
export function addInputs(scene) {
  const { marks, snap, pair } = scene;
  const extra = `${marks ? 'list="marks"' : ''} ${snap ? 'data-range-snap' : ''}`;
  const input = (id, value) => `<input type="range" id="${id}" value="${value}" ${extra}>`;
  if (marks && !document.querySelector('datalist'))
    document.body.insertAdjacentHTML('beforeend', `<datalist id="marks">${options}</datalist>`);
  addRows(scene, (id) =>
    pair
      ? `<div data-range-group>${input(id, 20)}${input(`${id}b`, 100)}</div><output for="${id} ${id}b">20</output>`
      : `${input(id, 20)}<output for="${id}">20</output>`,
  );
}
