// The ways in which a page may differ from how it is printed, and in which a person gets to it.
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { server } from '../browser/harness.js';
import { actions, followLink, share } from './actions.js';

const { SEED, RUNS = 1 } = process.env;

const linkedInputs = fc.record({
  type: fc.constantFrom('number', 'hidden'),
  value: fc.constantFrom('', '0', '7'),
});

const variantsWith = (options, linked) =>
  fc.record({
    isByLink: fc.boolean(),
    hasTransitions: fc.boolean(),
    option: fc.option(fc.constantFrom(...options), { freq: 2 }),
    earlyShare: fc.option(share, { freq: 2 }),
    linked,
  });

const variants = {
  full: variantsWith(
    ['unanswered', 'unanswered', 'snap', 'wheel', 'reset', 'tooltip', 'labels'],
    fc.option(linkedInputs, { freq: 3 }),
  ),
  small: variantsWith(['snap', 'labels'], fc.constant(null)),
};

/** An app has its own steps. Other pages are seeded by name, so a new page changes no other's visits. */
export function visitsTo({ name, pair, steps, isReact }) {
  if (steps) return [{ steps }];
  const visits = fc.record({
    variant: variants[pair],
    steps: fc.array(actions, { minLength: 10, maxLength: 10 }),
  });
  return fc.sample(visits, {
    seed: crc32(name + (SEED ?? '')),
    // A page that stands for all of React's is worth more visits.
    numRuns: RUNS * (isReact ? 2 : 1),
    unbiased: true,
  });
}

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

const script = (path) => `<script src="/tests/${path}.js"></script>`;
const start = [
  '<link rel="icon" href="/demo/icon.svg"><style>:root { --range-duration: 0s }</style>',
  script('browser/probe'),
  ...['clock', 'names', 'places', 'targets', 'witness'].map((name) =>
    script(`release/in-page/${name}`),
  ),
].join('');
const link = (href) => `<a href="${href}" style="position:fixed;top:0;right:40px">Onward</a>`;
const transitions = '<style>input { transition: opacity 1ms }</style>';

let count = 0;

/** `tags` load one build. */
export async function arrive({ page, side }, html, tags, variant) {
  const away = server.put('/away.html', '<!doctype html><link rel="icon" href="/demo/icon.svg">');
  const varied = variant ? `<script>(${vary})(${JSON.stringify(variant)})</script>` : '';
  // A page that has been visited before would have its form restored.
  const url = server.put(
    `/${side}/${++count}.html`,
    html
      .replace('<!--head-->', () => start + tags + (variant?.hasTransitions ? transitions : ''))
      .replace('<!--end-->', () => link(away) + varied),
  );
  if (!variant?.isByLink) return page.visit(url);
  await page.visit(server.put(`/${side}/start.html`, `<!doctype html>${start}${link(url)}`));
  await followLink(page);
}
