// For tests in which something happens before the script has loaded.
import { datalist, range } from './harness.js';

export const sizes = (more = '') =>
  range(`list="marks" value="M" data-range-choices ${more}`) +
  datalist(['S', 'M', 'L', 'XL', 'XXL']);
export const hours = (more = '') =>
  range(`min="08:00" max="20:00" step="1h" value="09:00" data-range-format="time" ${more}`);

export function useLateScript(page) {
  const openBare = (body) => page.open(`<form data-range>${body}</form>`, { script: '' });
  async function letScriptArrive() {
    await page.change(
      () =>
        new Promise((onload) => {
          const src = '/dist/detent.auto.js';
          document.head.append(Object.assign(document.createElement('script'), { src, onload }));
        }),
    );
  }

  return { openBare, letScriptArrive };
}
