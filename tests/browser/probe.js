// Runs first in every test page, and keeps what the tests ask about.
window.heard = [];
window.warnings = [];
window.errors = [];
window.$ = (selector) => document.querySelector(selector);
window.$$ = (selector) => [...document.querySelectorAll(selector)];
/** Without the padding that holds room for labels until the script runs. */
window.trackBox = (input) => {
  const { x, y, width, height } = input.getBoundingClientRect();
  const { paddingTop, paddingBottom } = getComputedStyle(input);
  const [over, under] = [paddingTop, paddingBottom].map(parseFloat);
  return new DOMRect(x, y + over, width, height - over - under).toJSON();
};
window.nextFrame = () => new Promise(requestAnimationFrame);

for (const type of ['input', 'change']) {
  document.addEventListener(type, ({ target }) => {
    if (target.type === 'range') heard.push(`${type} ${target.id} ${target.value}`);
  });
}
console.warn = (text, element) => warnings.push({ text, element: element?.localName });
addEventListener('error', ({ message }) => errors.push(message));
addEventListener('securitypolicyviolation', (event) => errors.push(event.violatedDirective));

/** Resolves once no thumb has moved for a few frames and no transition runs. */
window.atRest = async () => {
  const state = () =>
    $$('input')
      .map((input) => input.getAttribute('style'))
      .join();
  const isTimed = (animation) =>
    animation.timeline === document.timeline && animation.playState === 'running';
  for (let still = 0, last; still < 3;) {
    await nextFrame();
    still = state() === last && !document.getAnimations().some(isTimed) ? still + 1 : 0;
    last = state();
  }
};
