import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { lite } from '../browser/lite-page.js';
import { serveReadmeExample } from '../browser/readme-page.js';
import { launch } from '../drivers/launch.js';
import { serve } from '../drivers/server.js';
import { startDesktop } from './desktop.js';

const server = await serve();

const middle = [700, 500];
const slider = (id, label, attributes) =>
  `<label for="${id}">${label}</label><input type="range" id="${id}" ${attributes}><output for="${id}"></output>`;
const list = (id, labels) =>
  `<datalist id="${id}">${Object.entries(labels)
    .map(([value, label]) => `<option value="${value}" label="${label}"></option>`)
    .join('')}</datalist>`;

const url = server.put(
  '/orca.html',
  `<!doctype html><html lang="en"><title>Sliders</title><script src="/tests/browser/probe.js"></script>
  <link rel="stylesheet" href="/dist/detent.css"><script defer src="/dist/detent.auto.js"></script>
  <button style="width:100%;height:100vh">Start</button><form data-range>
  ${slider('plain', 'Agreement', 'max="10" value="0" list="ends"')}${list('ends', { 0: 'Never', 10: 'Always' })}
  ${slider('snap', 'Oven', 'min="50" max="250" value="180" list="heats" data-range-snap data-range-format="unit:celsius"')}
  ${list('heats', { 50: 'Warm', 180: 'Bake', 250: 'Grill' })}
  <fieldset data-range-group data-range-format="currency:USD" data-range-gap="10"><legend>Price</legend>
  ${slider('low', 'Lowest', 'value="20"')}${slider('high', 'Highest', 'value="80"')}</fieldset>
  ${slider('log', 'Population', 'min="1" max="1000000" value="1000" data-range-curve="log"')}
  ${slider('date', 'Day', 'min="2025-01-01" max="2025-12-31" value="2025-03-29" data-range-format="date"')}
  ${slider('moment', 'Moment', 'min="2025-03-29T00:00" max="2025-03-30T00:00" value="2025-03-29T09:30" data-range-format="datetime"')}
  ${slider('blank', 'Mood', 'max="10" data-range-unanswered="Not answered"')}
  ${slider('month', 'Month', 'min="2025-01" max="2025-12" value="2025-03" data-range-format="month"')}
  ${slider('slot', 'Slot', 'min="0" max="24" value="9" data-range-blocked="9 12"')}
  ${slider('guests', 'Guests', 'max="10" value="4" data-range-template="{value} people"')}
  <button data-range-for="guests" data-range-action="up">More</button>
  </form><button>End</button>`,
);

describe.each(['firefox', 'chromium'])('Orca with %s', (engine) => {
  let desktop;
  let browser;

  beforeAll(async () => {
    desktop = await startDesktop();
    browser = await launch(engine, { desktop: desktop.env, accessibility: true });
  });
  afterAll(async () => {
    await browser?.close();
    await desktop?.stop();
  });

  const saidSince = (count) => desktop.allSaid().slice(count).join(' ').replace(/\s/g, ' ');

  async function open(address = url) {
    const count = desktop.allSaid().length;
    await browser.goto(address);
    await vi.waitUntil(() => /Finished loading|Start/.test(saidSince(count)), 30_000);
    // A real click, since the focus may be in the address bar.
    await desktop.clickAt(...middle);
    await vi.waitUntil(
      () => browser.evaluate("document.querySelector('button:focus') !== null"),
      30_000,
    );
  }

  test('says each name and value once on Tab, and each new value once on an arrow', async () => {
    const script = [
      ['Tab', 'Agreement', '0, Never'],
      ['Right', '1'],
      ['Tab', 'Oven', 'Bake, 180°C'],
      ['Right', 'Grill, 250°C'],
      ['Tab', 'Price', 'Lowest', '$20'],
      ['Right', '$21'],
      ['Tab', 'Highest', '$80'],
      ['Left', '$79'],
      ['Tab', 'Population', '1,000'],
      ['Right', '1,150'],
      ['Tab', 'Day', 'Mar 29, 2025'],
      ['Right', 'Mar 30, 2025'],
      ['Tab', 'Moment', '9:30 AM'],
      ...[31, 32, 33, 34].map((minute) => ['Right', `9:${minute} AM`]),
      ['Tab', 'Mood', 'Not answered'],
      ['Right', '6'],
      ['Tab', 'Month', 'March 2025'],
      ['Tab', 'Slot', '9'],
      ['Right', '12'],
      ['Tab', 'Guests', '4 people'],
      ['Tab', 'More'],
      ['Return', '5 people'],
      ['space', '6 people'],
      ['Tab', 'End'],
    ];
    await open();
    const starts = [];
    for (const [key, ...words] of script) {
      starts.push(desktop.allSaid().length);
      await desktop.press(key);
      await expect.poll(() => saidSince(starts.at(-1))).toContain(words.at(-1));
    }
    // An echo would come late, so the count waits until the next key has been answered.
    script.forEach(([, ...words], turn) => {
      const said = desktop
        .allSaid()
        .slice(starts[turn], starts[turn + 1])
        .join(' ')
        .replace(/\s/g, ' ');
      expect(
        words.map((word) => said.split(word).length - 1),
        said,
      ).toEqual(words.map(() => 1));
    });
  });

  test("the README's example has its name and its value, by keyboard and by mouse", async () => {
    // Orca starts on a page's first thing, and leaves out a slider's name if that is its label.
    const start = `<button style="width:100%;height:70vh" onclick="window.clicked = [event.x, event.y]">Start</button>`;
    await open(await serveReadmeExample(server, start));
    // The click that `open` makes shows where the page lies on the screen.
    const clicked = await vi.waitUntil(() => browser.evaluate('window.clicked'), 30_000);
    const [left, top] = middle.map((px, axis) => px - clicked[axis]);
    const { x, y, width, height } = await browser.playwright.locator('input').boundingBox();
    const clickTrack = (share) =>
      desktop.clickAt(left + x + 10 + share * (width - 20), top + y + height / 2);

    for (const [action, words] of [
      [() => desktop.press('Tab'), /Volume.*slider.*50%/],
      [() => desktop.press('Right'), /51%/],
      [() => desktop.press('End'), /100%/],
      [() => clickTrack(0.2), /20%/],
    ]) {
      const count = desktop.allSaid().length;
      await action();
      await expect.poll(() => saidSince(count)).toMatch(words);
    }
  });

  async function openLoan() {
    const tags =
      '<link rel="stylesheet" href="/dist/detent.css"><script defer src="/dist/detent.auto.js"></script>';
    const start = '<button style="width:100%;height:70vh">Start</button>';
    const example = readFileSync('demo/examples/loan.html', 'utf8');
    await open(
      server.put(
        '/loan.html',
        `<!doctype html><html lang="en"><title>Loan</title>${tags}${start}${example}`,
      ),
    );
  }

  test("the loan calculator's amount is said once", async () => {
    await openLoan();
    const starts = [];
    const amounts = ['250,000', '250,000', '251,000', '250,000'];
    for (const [turn, key] of ['Tab', 'Tab', 'Right', 'Left'].entries()) {
      starts.push(desktop.allSaid().length);
      await desktop.press(key);
      await expect.poll(() => saidSince(starts[turn])).toContain(amounts[turn]);
    }
    // Whatever followed the last key has been said by the time that this is.
    await desktop.press('Tab');
    await expect.poll(() => saidSince(starts.at(-1))).toContain('Term');
    const said = starts.map((from, turn) =>
      desktop
        .allSaid()
        .slice(from, starts[turn + 1])
        .join(' '),
    );
    expect(
      said.map((words, turn) => words.split(amounts[turn]).length - 1),
      said.join('\n'),
    ).toEqual([1, 1, 1, 1]);
  });

  test('the loan calculator says why a text was refused, and again on coming back', async () => {
    await openLoan();
    const bounds = /5,000.*900,000/;
    for (const [keys, words] of [
      [['Tab'], /250,000/],
      [[...'5000000', 'Return'], bounds],
      [['Tab'], /slider.*250,000/],
      [['shift+Tab'], /invalid.*5,000.*900,000|5,000.*900,000.*invalid/],
      [['Tab', 'Tab'], /Term/],
      [[...'lots', 'Tab'], /1 yr.*30 yrs/],
    ]) {
      const count = desktop.allSaid().length;
      for (const key of keys) await desktop.press(key);
      await expect.poll(() => saidSince(count)).toMatch(words);
    }
  });

  test('with the small script, says each stop of a snapping slider once', async () => {
    const oven = slider(
      'snap',
      'Oven',
      'min="50" max="250" value="180" list="heats" data-range-snap data-range-format="unit:celsius"',
    );
    await open(
      server.put(
        '/orca-lite.html',
        `<!doctype html><html lang="en"><title>Oven</title>${lite.css}${lite.script}
        <button style="width:100%;height:100vh">Start</button>${oven}${list('heats', { 50: 'Warm', 180: 'Bake', 250: 'Grill' })}<button>End</button>`,
      ),
    );
    const start = desktop.allSaid().length;
    for (const [key, words] of [
      ['Tab', 'Bake, 180°C'],
      ['Right', 'Grill, 250°C'],
      ['Home', 'Warm, 50°C'],
      ['Tab', 'End'],
    ]) {
      await desktop.press(key);
      await expect.poll(() => saidSince(start)).toContain(words);
    }
    expect(saidSince(start).match(/\d+/g)).toEqual(['180', '250', '50']);
  });

  const moves = [
    ['plain', 'increment', 1],
    ['snap', 'increment', 250],
    ['low', 'increment', 21],
    ['high', 5, 31],
    ['log', 'increment', 1150],
    ['slot', 'increment', 12],
    // Chromium's increment sticks on a long track, on a bare input too.
    ['date', engine === 'firefox' ? 'increment' : Date.UTC(2025, 2, 30), Date.UTC(2025, 2, 30)],
    ['month', Date.UTC(2025, 2, 5), Date.UTC(2025, 3)],
    // Chromium sends no event for the value that an input has already.
    engine === 'firefox' ? ['blank', 5, 5] : ['blank', 'increment', 6],
  ];

  describe("through AT-SPI's Value interface", () => {
    beforeAll(() => open());

    test.each(moves)(
      '%s, given %s, goes to %d with one input and one change',
      async (id, given, value) => {
        await browser.evaluate('heard.length = 0');
        await desktop.setValue(id, given);
        const events = [`input ${id} ${value}`, `change ${id} ${value}`];
        await expect.poll(() => browser.evaluate('heard'), { timeout: 5000 }).toEqual(events);
        await browser.evaluate('atRest()');
        expect(await browser.evaluate('heard')).toEqual(events);
      },
    );
  });
});
