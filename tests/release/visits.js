// The ways in which a page may differ from how it is printed, and in which a person gets to it.
import fc from 'fast-check';
import { server } from '../browser/harness.js';
import { follow, share } from './actions.js';

const options = ['unanswered', 'unanswered', 'snap', 'wheel', 'reset', 'tooltip', 'labels'];

export const visits = fc.record({
  isByLink: fc.boolean(),
  hasTransitions: fc.boolean(),
  option: fc.option(fc.constantFrom(...options), { freq: 2 }),
  earlyShare: fc.option(share, { freq: 2 }),
  linked: fc.option(
    fc.record({ type: fc.constantFrom('number', 'hidden'), value: fc.constantFrom('', '0', '7') }),
    { freq: 3 },
  ),
});

export const wordsFor = ({ hasTransitions, earlyShare, linked }) =>
  [
    hasTransitions && 'transitions',
    earlyShare !== null && 'early',
    linked && `${linked.type}=${linked.value}`,
  ]
    .filter(Boolean)
    .join(' ');

/** Runs in the page, after its markup and before Detent. It notes each slider's markup as it was served. */
function vary({ option, earlyShare, linked }) {
  const slider = $('[type=range]');
  if (slider && option) slider.setAttribute(`data-range-${option}`, '');
  if (slider && linked) {
    const input = Object.assign(document.createElement('input'), { type: linked.type });
    if (linked.value) input.defaultValue = linked.value;
    input.name = 'added';
    input.dataset.rangeFor = slider.id ||= 'first';
    slider.parentElement.append(input);
  }
  window.served = new Map($$('[type=range]').map((input) => [input, input.outerHTML]));
  if (slider && earlyShare !== null) slider.value = window.valueAlong(slider, earlyShare);
}

const start = `<link rel="icon" href="/demo/icon.svg"><script src="/tests/browser/probe.js"></script>
  <script src="/tests/release/witness.js"></script><style>:root { --range-duration: 0s }</style>`;
const link = (href) =>
  `<a id="onward" href="${href}" style="position:fixed;top:0;right:40px" tabindex="-1">Onward</a>`;

let count = 0;

export async function arrive({ page, side, styles, scripts }, { html, isReact }, visit) {
  const transitions = visit.hasTransitions
    ? '<style>input { transition: opacity 1ms }</style>'
    : '';
  const away = server.put('/away.html', `<!doctype html>${start}`);
  // A page that has been visited before would have its form restored.
  const url = server.put(
    `/${side}/${++count}.html`,
    html
      .replace('<!--head-->', () => start + styles + transitions + (isReact ? '' : scripts))
      .replace(
        '<!--end-->',
        () => `${link(away)}<script>(${vary})(${JSON.stringify(visit)})</script>`,
      ),
  );
  if (!visit.isByLink) return page.visit(url);
  await page.visit(server.put(`/${side}/start.html`, `<!doctype html>${start}${link(url)}`));
  await follow(page, () => page.pressAt([1220, 8]).then(page.driver.up));
}
