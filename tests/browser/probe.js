// Runs first in every test page, and keeps what the tests ask about.
window.heard = [];
window.warnings = [];
// A frame's errors are its page's.
window.errors = window.frameElement ? (parent.errors ?? []) : [];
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

// The block keeps these names from clashing with a page's own.
{
  /** A page that leaves by itself, as on a reload or Back, puts its errors where the harness looks. */
  const storeErrors = () => {
    const stored = JSON.parse(sessionStorage.testErrors ?? '[]');
    if (errors.length) sessionStorage.testErrors = JSON.stringify([...stored, ...errors.splice(0)]);
  };
  let hasLeft = false;
  addEventListener('pageshow', () => (hasLeft = false));
  addEventListener('pagehide', () => {
    hasLeft = true;
    storeErrors();
  });

  const report = (error) => {
    errors.push(error);
    if (hasLeft) storeErrors();
  };
  addEventListener('error', ({ message }) => report(message));
  addEventListener('unhandledrejection', ({ reason }) => report(`Unhandled rejection: ${reason}`));
  addEventListener('securitypolicyviolation', (event) => report(event.violatedDirective));
}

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
