// Under the resets and frameworks that real pages load, the thumb is on the track and no fill is false.
import { describe, expect, test } from 'vitest';
import { centreAt, engine, expectNear, range, usePage, withAndWithoutScript } from '../harness.js';
import { is } from '../picture.js';
import { sampled } from '../sampling.js';

const page = usePage();
const links = (...paths) =>
  paths.map((path) => `<link rel="stylesheet" href="/node_modules/${path}">`).join('');
const own = (css) => `<style>${css}</style>`;

/** These leave us a fill. */
const mild = {
  'Bootstrap 3': links('bootstrap3/dist/css/bootstrap.css'),
  'Bootstrap 5': links('bootstrap/dist/css/bootstrap.css'),
  Bulma: links('bulma/css/bulma.css'),
  Milligram: links('milligram/dist/milligram.css'),
  'normalize.css': links('normalize.css/normalize.css'),
  'sanitize.css': links('sanitize.css/sanitize.css', 'sanitize.css/forms.css'),
  'Simple.css': links('simpledotcss/simple.css'),
  ...Object.fromEntries(
    [
      'input { background: #eee }',
      'input { background: #eee !important }',
      '* { background-size: cover !important }',
      '* { margin: 0; padding: 0; box-sizing: border-box; transition: all 0.1s }',
      '* { animation-duration: 0.01ms !important; animation-iteration-count: 1 !important }',
      '* { animation-duration: 1s; animation-delay: 1s; animation-timing-function: ease-in }',
      '* { animation-play-state: paused !important; animation-direction: reverse }',
      'p { columns: 2; width: 700px }',
    ].map((css) => [css, own(css)]),
  ),
};

/** These may cost us the fill: they stop our animation, or paint the track themselves. */
const harsh = {
  'the-new-css-reset': links('the-new-css-reset/css/reset.css'),
  'Pico, classless': links('@picocss/pico/css/pico.classless.css'),
  'Water.css': links('water.css/out/light.css'),
  ...Object.fromEntries(
    [
      '* { animation: none !important }',
      '* { animation-duration: 0s !important }',
      '* { animation-timeline: auto !important }',
      '@layer reset { * { animation-delay: -1ms !important; animation-duration: 1ms !important } }',
      'input { animation: fade 1ms } @keyframes fade { from { opacity: 0 } }',
    ].map((css) => [css, own(css)]),
  ),
};

const values = [0, 25, 80, 100];
const ring = 'width:20px;height:20px;box-sizing:border-box;background:none;border:2px solid #f00';

/** Some sheets colour the thumb. It has to be our red ring, for its centre to be read. */
const fixture = own(`input { width: 300px !important }
  input::-webkit-slider-thumb { ${ring} } input::-moz-range-thumb { ${ring} }`).replaceAll(
  'input::',
  ':not(#none)::',
);

/** For each value, where its fill ends. The thumb has to be at its value and on the track. */
async function fillEnds() {
  const picture = await page.picture();
  return (await page.boxes('input')).map((box, index) => {
    const { thumb, fill } = picture.slider(box);
    expectNear(thumb, centreAt(values[index] / 100));
    const { y, height } = picture.extent(is.thumb, box, 8);
    const left = box.left + 150;
    const isInked = (pixel) => pixel.join() !== picture.at(left, box.top - 8).join();
    const track = picture.extent(isInked, { ...box, left, right: left + 1 }, 4);
    expectNear(y + height / 2, track.y + track.height / 2, 1);
    return fill?.[1];
  });
}

describe.each(withAndWithoutScript)('%s', (_, script) => {
  async function open(sheet) {
    const rows = values.map(
      (value) => `<p style="margin:0;padding:20px">${range(`value="${value}"`, `s${value}`)}</p>`,
    );
    await page.open(`<div data-range style="--range-thumb-size:20px">${rows.join('')}</div>`, {
      script,
      css: `${sheet}<link rel="stylesheet" href="/dist/detent.css">${fixture}`,
    });
  }
  const expectTrue = (end, index) => expectNear(end, centreAt(values[index] / 100));

  test.each(sampled(Object.keys(mild), 1 / 2, script.length))(
    'under %s the fill ends at the thumb',
    async (name) => {
      await open(mild[name]);
      (await fillEnds()).forEach(expectTrue);
    },
  );

  test.each(sampled(Object.keys(harsh), 1 / 2, script.length))(
    'under %s it does so too, or there is none',
    async (name) => {
      await open(harsh[name]);
      const ends = await fillEnds();
      ends.forEach((end, index) => end && expectTrue(end, index));
    },
  );
});

test('a stylesheet that is in a shadow root alone draws no false fill', async () => {
  const inside = `<link rel="stylesheet" href="/dist/detent.css">${range('value="80" style="display:block"')}`;
  await page.open(
    `<div id="a" style="width:300px;height:32px"><template shadowrootmode="open">${inside}</template></div>`,
    { css: '', script: '' },
  );
  const { thumb, fill } = await page.drawn();
  expectNear(thumb, centreAt(0.8));
  if (engine.startsWith('firefox')) expectNear(fill[1], thumb);
  else expect(fill).toBeUndefined();
});
