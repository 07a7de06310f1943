export const markValues = [0, 25, 50, 75, 100];

export const idsFor = (count) => Array.from({ length: count }, (_, index) => `s${index}`);

/** Fills the page with a row for each slider. The output comes after the control. */
export function addRows({ count }, control) {
  const rows = idsFor(count).map((id) => `<div class="row">${control(id)}</div>`);
  document.querySelector('main').innerHTML = rows.join('');
}
