// The fifth rule, by comparison: one scripted visit to a page, with Detent and without.
import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { bundleTailwind } from '../bundles.js';
import { autoScript, engine, server, stylesheet, usePage } from '../harness.js';
import { sampled } from '../sampling.js';

const page = usePage();
const hosts = readdirSync('tests/hosts');
const probe =
  '<script src="/tests/browser/probe.js"></script><link rel="icon" href="/demo/icon.svg">';
const scoped = '<link rel="stylesheet" href="/dist/scoped.css">';

beforeAll(async () => {
  const source = '@import "tailwindcss" source(none); @source "../hosts/tailwind-settings.html";';
  server.put('/tailwind.css', await bundleTailwind(`${source} @plugin "daisyui" { logs: false; }`));
});

async function open(host, tags = '', optIn = (html) => html) {
  const html = readFileSync(`tests/hosts/${host}`, 'utf8');
  const tagged = html.replace('<title>', `${probe}$&`).replace('</head>', `${tags}$&`);
  await page.visit(server.put(`/${host}`, optIn(tagged)));
}

function startLog() {
  window.log = [];
  const types =
    'pointerdown mousedown pointerup mouseup click keydown keyup input change reset submit';
  for (const type of types.split(' ')) {
    document.addEventListener(type, (event) => {
      const { id, value } = event.target;
      // A drag's steps, and where exactly it is let go, depend on the sizes of thumb and track.
      const line = `${type} ${id} ${type === 'change' ? value : ''} ${event.defaultPrevented}`;
      // On release, Firefox and WebKit ask once more for a value that the page has refused.
      const isEcho = type === 'input' && window.log.at(-1)?.startsWith('mouseup');
      if (line !== window.log.at(-1) && !isEcho) window.log.push(line);
      if (type === 'submit') event.preventDefault();
    });
  }
}

const snapshot = () =>
  page.run(() => ({
    events: window.log.splice(0),
    text: document.body.innerText.replace(/\s+/g, ' ').trim(),
    data: [...new FormData($('form'))],
    spoken: $$('[data-spoke]').map((input) => input.getAttribute('aria-valuetext')),
  }));

/** The centre of the thumb, and a point beyond the far end of the track. */
const pointsOn = (id) =>
  page.run((selector) => {
    const input = $(selector);
    const { x, y, width, height } = input.getBoundingClientRect();
    const share = (input.value - input.min) / ((input.max || 100) - input.min);
    const along = 9 + share * (Math.max(width, height) - 18);
    return height > width
      ? [
          [x + width / 2, y + height - along],
          [x + width / 2, y - 15],
        ]
      : [
          [x + along, y + height / 2],
          [x + width + 15, y + height / 2],
        ];
  }, `#${id}`);

async function visit() {
  await page.run(startLog);
  const seen = [await snapshot()];
  for (const id of await page.run(() => $$('[type=range]').map((input) => input.id))) {
    const [thumb, beyond] = await pointsOn(id);
    await page.pressAt(thumb);
    await page.slideTo(beyond);
    await page.driver.up();
    await page.focus(`#${id}`);
    await page.press('ArrowDown', 'ArrowDown', 'ArrowUp');
    await page.run(() => nextFrame());
    seen.push(await snapshot());
  }
  await page.change(() => $('form').reset());
  await page.run(() => $('form').requestSubmit());
  return [...seen, await snapshot()];
}

const noteSpeakers = (html) => html.replaceAll(' aria-valuetext=', ' data-spoke$&');

test.each(sampled(hosts, 1 / 3, 0))(
  '%s has the same events, text and form data with Detent',
  async (host) => {
    await open(host, '', noteSpeakers);
    const bare = await visit();
    expect(bare[1].events).toContainEqual(expect.stringMatching(/^change/));
    // With `snap` we take the mouse and the keys from the browser.
    for (const [tag, option] of [
      ['<body', 'data-range'],
      ['type="range"', 'data-range-snap="step"'],
    ]) {
      await open(host, stylesheet + autoScript, (html) =>
        noteSpeakers(html).replaceAll(tag, `$& ${option}`),
      );
      expect(await page.boxes('[type=range]:not([data-range-ready])')).toEqual([]);
      const seen = await visit();
      // WebKit's own drag loses its `change` once a page has set the value. We send it.
      if (engine === 'webkit' && host === 'price-filter.html') {
        // After the browser's own drag, we know that it is missing only once the click has passed.
        const place = tag === '<body' ? 6 : 5;
        expect(seen[1].events.splice(place, 1)).toEqual(['change low 650 false']);
      }
      expect(seen, option).toEqual(bare);
      if (tag === '<body') expect(await page.warnings()).toEqual([]);
    }
  },
);

test.each(sampled(hosts, 1 / 3, 1))('%s is untouched where nothing opts in', async (host) => {
  const state = async () => [
    await page.boxes('body *'),
    await page.run(() => document.body.outerHTML),
  ];
  await open(host);
  const bare = await state();
  await open(host, scoped + autoScript);
  expect(await state()).toEqual(bare);
  expect(await page.warnings()).toEqual([]);
});

test.each(sampled(hosts, 1 / 3, 2))(
  '%s has every box where it was, under .detent-in-place',
  async (host) => {
    // The script fills in an empty output, which is not the stylesheet's doing.
    const filled = (html) => html.replaceAll('></output', '>Text</output');
    const boxes = async () =>
      (await page.boxes('body, body :not(range-scale, range-scale *)')).map(
        ({ x, y, width, height }) => [x, y, width, height].map((px) => px.toFixed(1)).join(' '),
      );
    await open(host, '', filled);
    const bare = await boxes();
    for (const script of ['', autoScript]) {
      await open(host, stylesheet + script, (html) =>
        filled(html).replace('<html', '$& class="detent-in-place" data-range'),
      );
      expect(await boxes(), script).toEqual(bare);
    }
  },
);
