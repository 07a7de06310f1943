// Works out each test of styles/browsers.css for every browser version in MDN's data.
import { readFileSync } from 'node:fs';
import data from '@mdn/browser-compat-data' with { type: 'json' };
import postcss from 'postcss';
import { expect, test } from 'vitest';

const { properties, types } = data.css;
const oldest = { chrome: 120, firefox: 121, safari: 17.2 };

const conditions = {};
postcss.parse(readFileSync('styles/browsers.css')).walkAtRules('custom-supports', ({ params }) => {
  const [name, ...words] = params.split(/\s+/);
  conditions[name] = words.join(' ');
});

/** What is in a preview counts as being in the version after the last. */
function has(feature, [browser, version]) {
  const { version_added: added, flags } = [feature.__compat.support[browser]].flat()[0];
  return !flags && version >= (added === 'preview' ? Infinity : parseFloat(added));
}

function passes(name, browser) {
  const leaves = {
    '(-webkit-nbsp-mode: space)': browser[0] === 'safari',
    'selector(::-moz-range-thumb)': browser[0] === 'firefox',
    '(color: if(else: red))': has(types.if, browser),
    '(color: light-dark(red, red))': has(types.color['light-dark'], browser),
  };
  const source = Object.entries(leaves)
    .reduce((text, [leaf, isTrue]) => text.replace(leaf, isTrue), conditions[name])
    .replace(/\((--[\w-]+)\)/g, (_, other) => passes(other, browser))
    .replace(/\(([\w-]+): [\w-]+\)/g, (_, property) => has(properties[property], browser))
    .replace(/\b(and|or|not)\b/g, (word) => ({ and: '&&', or: '||', not: '!' })[word]);
  return new Function(`return ${source}`)();
}

const browsers = Object.entries(oldest).flatMap(([name, first]) =>
  [...Object.keys(data.browsers[name].releases).map(Number), Infinity]
    .filter((version) => version >= first)
    .map((version) => [name, version]),
);

const isFirefox = ([name]) => name === 'firefox';
const hasTimelines = (browser) => has(properties['view-timeline'], browser);
const styleQueries = data.css['at-rules'].container.style_queries_for_custom_properties;

test.each([
  ['--if', 'has if(style())', (browser) => has(types.if.style, browser)],
  ['--anchors', 'has anchors', (browser) => has(properties['anchor-name'], browser)],
  [
    '--animated-parts',
    'is Chromium with timelines',
    (one) => one[0] === 'chrome' && hasTimelines(one),
  ],
  [
    '--animated-input',
    'needs an animation for the fill',
    (one) => !isFirefox(one) && hasTimelines(one),
  ],
])('a browser that passes %s %s', (name, _, isSo) => {
  const passing = browsers.filter((browser) => passes(name, browser));
  expect(passing).not.toEqual([]);
  expect(passing.filter((browser) => !isSo(browser))).toEqual([]);
});

test('a browser that gets our style queries has them', () => {
  const asking = browsers.filter((browser) => !passes('--unqueried', browser));
  expect(asking.filter((browser) => !has(styleQueries, browser))).toEqual([]);
});

test('every browser with timelines but Firefox gets one of the two animations', () => {
  for (const browser of browsers.filter((one) => !isFirefox(one) && hasTimelines(one))) {
    expect(passes('--animated-parts', browser), browser).toBe(!passes('--animated-input', browser));
  }
});
