export const markValues = [0, 25, 50, 75, 100];

/** Values differ, as on a real page. With equal ones Chromium shares styles between sliders. */
export const valueAt = (index) => (20 + index * 37) % 101;

export const idsFor = (count) => Array.from({ length: count }, (_, index) => `s${index}`);

/** Fills the page with a row for each slider. The output comes after the control. */
export function addRows({ count }, control) {
  const rows = idsFor(count).map(
    (id, index) => `<div class="row">${control(id, valueAt(index))}</div>`,
  );
  document.querySelector('main').innerHTML = rows.join('');
}
