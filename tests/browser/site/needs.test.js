// Finds out which downloads each example needs, by running it with both pairs. After changing an
// example, write demo/needs.json again: npx vitest run --project chromium-site /needs.test -u
import { format, resolveConfig } from 'prettier';
import { beforeAll, describe, expect, test } from 'vitest';
import { fullPair, keyOf, smallPair } from '../../../demo/needs.js';
import { engine, usePage } from '../harness.js';
import { Picture } from '../picture.js';
import { looksTheSame } from './likeness.js';
import {
  filesLoadedBy,
  frameSize,
  loadFrames,
  openFrameHolder,
  pastable,
  paste,
  takeComplaints,
  withoutLoadingTags,
} from './pasting.js';

/** Each optional stylesheet, with the files that an example needs if it uses that one. */
const extras = {
  'looks.css': ['looks.css'],
  'charts.css': ['charts.css', 'detent.charts.js'],
};
const allExtras = Object.values(extras).flat();
const [full, small] = [0, 1];

/** Runs in the page. Returns the stylesheets of a frame that have a rule that applies. */
function stylesheetsInUse(frame) {
  const { document: inner } = frames[frame];
  const applies = ({ selectorText, cssRules = [] }) =>
    selectorText ? inner.querySelector(selectorText) : [...cssRules].some(applies);
  return [...inner.styleSheets].filter(applies).map(({ href }) => href?.split('/').at(-1));
}

// One engine decides, so that there is one answer. pasted.test.js checks it in all of them.
describe.runIf(engine === 'chromium')('in Chromium', () => {
  const page = usePage();
  beforeAll(() => openFrameHolder(page));

  async function framesAgree() {
    if ((await takeComplaints(page, small)).length > 0) return false;
    const [texts, otherTexts, bottom] = await page.run(() => {
      const both = [frames[0], frames[1]];
      const textsIn = ({ $$: all }) =>
        all('input, output').map((control) => [control.value, control.ariaValueText]);
      const bottoms = both.map(({ document }) => document.documentElement.offsetHeight);
      return [...both.map((frame) => JSON.stringify(textsIn(frame))), Math.max(...bottoms)];
    });
    if (texts !== otherTexts) return false;
    const { width } = frameSize;
    const height = Math.min(frameSize.height, bottom + 40);
    const picture = new Picture(await page.driver.screenshot({ width: 2 * width, height }));
    return looksTheSame({ picture, x: 0, y: 0 }, { picture, x: width, y: 0 }, { width, height });
  }

  /** Takes each slider to an end, for what shows only after a move. */
  async function moveSliders(frame) {
    const keys = await page.run(
      (index) =>
        frames[index]
          .$$('[type=range]:enabled')
          .map(({ value, max }) => (value === (max || '100') ? 'Home' : 'End')),
      frame,
    );
    for (const [slider, key] of keys.entries()) {
      await page.run(
        (at, nth) => frames[at].$$('[type=range]:enabled')[nth].focus(),
        frame,
        slider,
      );
      await page.press(key);
    }
    await page.run((index) => frames[index].document.activeElement.blur(), frame);
  }

  async function isSmallPairEnough() {
    if (!(await framesAgree())) return false;
    for (const frame of [full, small]) await moveSliders(frame);
    await page.run(() => Promise.all([frames[0].atRest(), frames[1].atRest()]));
    return framesAgree();
  }

  async function needsOf(code) {
    const bare = withoutLoadingTags(code);
    const loaded = filesLoadedBy(code);
    await loadFrames(page, [
      paste(bare, [...fullPair, ...allExtras]),
      paste(bare, [...smallPair, 'looks.css']),
    ]);
    const used = (await page.run(stylesheetsInUse, full)).flatMap((sheet) => extras[sheet] ?? []);
    // As it is written, an example needs whatever it loads.
    const isScoped = loaded.includes('scoped.css');
    const loadsFullPair = isScoped || loaded.some((file) => fullPair.includes(file));
    const isSmall = !loadsFullPair && (await isSmallPairEnough());
    // pasted.test.js reports these, for the files that are chosen here.
    for (const frame of [full, small]) await takeComplaints(page, frame);
    const pair = isSmall ? smallPair : fullPair.with(0, isScoped ? 'scoped.css' : fullPair[0]);
    return [...pair, ...allExtras.filter((file) => used.includes(file) || loaded.includes(file))];
  }

  const slider = (attributes) => `<input type="range" id="a" aria-label="A" ${attributes}>`;
  const afterMove = `<p id="said"></p><script>a.addEventListener('range-mark', () => said.append('Moved'))</script>`;

  test.each([
    ['labels', slider('data-range-labels'), smallPair],
    ['an option that warns', slider('data-range-wheel'), fullPair],
    ['a gradient', slider('style="--range-track-gradient: red, blue"'), fullPair],
    ["the thumb's gap", slider('style="--range-thumb-gap: 3px"'), fullPair],
    ['an event after a move', slider('data-range-snap data-range-labels') + afterMove, fullPair],
    ['a look', slider('class="detent-dots" data-range-labels'), [...fullPair, 'looks.css']],
  ])('it finds what is needed for %s', async (_, code, files) => {
    expect(await needsOf(code)).toEqual(files);
  });

  test('demo/needs.json says what each example needs', async () => {
    const needs = {};
    for (const { path, code } of pastable) needs[keyOf(path, code)] = await needsOf(code);
    const options = { ...(await resolveConfig('demo/needs.json')), parser: 'json' };
    await expect(await format(JSON.stringify(needs), options)).toMatchFileSnapshot(
      '../../../demo/needs.json',
    );
  }, 300_000);
});
