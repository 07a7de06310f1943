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
