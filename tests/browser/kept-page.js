import { expect } from 'vitest';
import { pageOf, server } from './harness.js';

export async function leaveAndComeBack(page) {
  await page.driver.goto(server.put('/away.html', pageOf('Away')));
  await page.run(() => void setTimeout(() => history.back()));
  await expect
    .poll(() =>
      page.run(() => document.readyState + Boolean($('[data-range-ready]'))).catch(() => ''),
    )
    .toBe('completetrue');
  await page.rest();
}

export const resetTimes = [
  ['after the first timer', 'setTimeout'],
  ['after the first frame', 'requestAnimationFrame'],
];

/** Does what WebKit does to a form with `autocomplete="off"` after Back, once `wait` has called back. */
export async function resetAfterBack(page, wait) {
  await page.change(async (wait) => {
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    await new Promise((done) => window[wait](done));
    for (const input of $$('form input')) set.call(input, input.defaultValue);
  }, wait);
}
