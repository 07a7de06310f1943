// Each example must work in a blank page with no charset, beside only the downloads that its note names.
import { beforeAll, expect, test } from 'vitest';
import { needsOfBlock } from '../../../demo/needs.js';
import { usePage } from '../harness.js';
import { sampled } from '../sampling.js';
import {
  downloads,
  loadFrames,
  openFrameHolder,
  pastable,
  paste,
  regenerate,
  takeComplaints,
} from './pasting.js';

const page = usePage();
beforeAll(() => openFrameHolder(page));

const nonAscii = (text) => [...new Set(text.match(/[^\0-\x7f]/gu))].join(' ');

test('an example with no charset of its own is plain ASCII', () => {
  const offenders = pastable
    .filter(({ code }) => nonAscii(code) && !code.includes('<meta charset="utf-8"'))
    .map(({ where, code }) => `${where}: ${nonAscii(code)}`);
  expect(offenders, 'write an entity such as &euro;, or an escape such as \\u20ac').toEqual([]);
});

test('the downloads are plain ASCII', () => {
  expect(Object.keys(downloads).filter((file) => nonAscii(String(downloads[file])))).toEqual([]);
});

/** Returns what is wrong with the code once it is pasted. */
async function faultsOf(code, files) {
  const notFound = await loadFrames(page, [paste(code, files)]);
  const { text, sliders, unstyled } = await page.run(() => {
    const { document: inner, $$: all } = frames[0];
    const isUnstyled = (input) => !getComputedStyle(input).getPropertyValue('--range-angle');
    return {
      text: inner.body.outerHTML,
      sliders: all('[type=range]').length,
      unstyled: all('[type=range]').filter(isUnstyled).length,
    };
  });
  // UTF-8 that was read as Windows-1252, or bytes that could not be read at all.
  const garbled = text.match(/[\xc2-\xf4][\x80-\xbf\u0152-\u2122]+|\ufffd/g) ?? [];
  return [
    ...[...new Set(notFound)].map((path) => `404: ${path.split('/').at(-1)}`),
    ...(await takeComplaints(page, 0)),
    ...garbled.map((characters) => `garbled: ${characters}`),
    ...(sliders > unstyled ? [] : ['no styled slider']),
  ];
}

test('a missing file, a warning, an error and garbled text are all noticed', async () => {
  const code = `<input type="range" data-range-wheel> 20 °C
    <script src="data.js"></script><script>missing()</script>`;
  expect(await faultsOf(code, ['detent.lite.js'])).toEqual([
    '404: data.js',
    expect.stringContaining('missing'),
    expect.stringContaining('data-range-wheel'),
    'garbled: Â°',
    'no styled slider',
  ]);
});

test.each(sampled(pastable, 0.2).map((example) => [example.where, example]))(
  '%s works in a blank page',
  async (_, { path, code }) => {
    const files = needsOfBlock(path, code);
    expect(files, `it is not in demo/needs.json. Run: ${regenerate}`).toBeDefined();
    expect(await faultsOf(code, files)).toEqual([]);
  },
);
