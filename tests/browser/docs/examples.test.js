// What people copy must have a name, and must work for a visitor whose browser runs no script.
import { describe, expect, test } from 'vitest';
import { examples, sheetHead, sheets } from '../examples.js';
import { autoScript, engine, pageOf, server, usePage } from '../harness.js';

const eachSheet = test.each(sheets.map((sheet, index) => [index + 1, sheet]));

function openSheet(page, body) {
  const html = pageOf(body, { head: sheetHead, script: autoScript, flat: false });
  return page.visit(server.put('/sheet.html', html.replace(/<link[^>]*fixture.css">/, '')));
}

/** Runs in the page. Gives the name that its markup gives each slider, alone and with its value. */
function writtenNames() {
  const textOf = (node, value) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.type === 'range') return ` ${value} `;
    if (node.getAttribute?.('aria-hidden') === 'true') return '';
    return [...node.childNodes].map((child) => textOf(child, value)).join('');
  };
  return $$('[type=range]').map((input) => {
    const ids = input.getAttribute('aria-labelledby')?.split(' ');
    const labels = ids?.map((id) => document.getElementById(id)) ?? [...input.labels];
    const [name, withValue] = ['', input.getAttribute('aria-valuetext') ?? input.value].map(
      (value) =>
        (input.getAttribute('aria-label') ?? labels.map((one) => textOf(one, value)).join(' '))
          .replace(/\s+/g, ' ')
          .trim(),
    );
    return { example: input.closest('[data-example]').dataset.example, name, withValue };
  });
}

async function expectNames(page) {
  const written = await page.run(writtenNames);
  expect(
    written.filter(({ name }) => !name),
    'sliders with no name',
  ).toEqual([]);
  const expected = written.map(({ name }) => name);
  const computed = (await page.driver.sliderNames(expected)).map((name, index) =>
    // Inside a wrapping label, WebKit reads the slider's value as part of the label's text.
    engine === 'webkit' && name === written[index].withValue ? expected[index] : name.trim(),
  );
  expect(computed.sort()).toEqual(expected.sort());
}

test('examples are found in every kind of place', () => {
  expect(examples.map(({ where }) => where)).toEqual(
    expect.arrayContaining([
      'README.md, Detent',
      'docs/forms.md, Fields',
      'docs/frameworks.md, Vue',
      'docs/frameworks.md, Svelte',
      'docs/react.md, react-hook-form',
      'demo/examples/oven.html',
      'demo/examples/react.jsx',
      'demo/index.html',
    ]),
  );
});

describe('with the script', () => {
  const page = usePage();

  eachSheet('every slider on sheet %i has its name', async (_, sheet) => {
    await openSheet(page, sheet);
    await expectNames(page);
  });
});

describe('with scripting off', () => {
  const page = usePage({ noScript: true });

  eachSheet('every slider on sheet %i has its name', async (_, sheet) => {
    await openSheet(page, sheet);
    await expectNames(page);
  });

  /** Clicks near the end that is further from the thumb. Says whether it alone went that way. */
  async function takesClick(index) {
    const selector = `[data-slider="${index}"]`;
    const heading = await page.run((one) => {
      $(one).scrollIntoView({ block: 'center' });
      const [min, max] = [Number($(one).min) || 0, Number($(one).max) || 100];
      return $(one).valueAsNumber > (min + max) / 2 ? -1 : 1;
    }, selector);
    const before = await page.values();
    await page.clickAt(await page.pointAt(0.5 + 0.4 * heading, selector));
    const moves = (await page.values()).map((value, other) => Math.sign(value - before[other]));
    return moves.every((move, other) => move === (other === index ? heading : 0));
  }

  eachSheet('every slider on sheet %i takes a click, and submits', async (_, sheet) => {
    await openSheet(
      page,
      `<form id="all" method="post" novalidate><button>Send</button></form>${sheet}`,
    );
    // Most examples leave the form and the name to the page that they are pasted into.
    const sliders = await page.run(() =>
      $$('[type=range]').map((input, index) => {
        input.dataset.slider = index;
        input.name ||= `slider-${index}`;
        input.setAttribute('form', 'all');
        const { example } = input.closest('[data-example]').dataset;
        return { index, example, name: input.name, isEnabled: !input.matches(':disabled') };
      }),
    );
    const enabled = sliders.filter(({ isEnabled }) => isEnabled);
    const stuck = [];
    for (const slider of enabled) if (!(await takesClick(slider.index))) stuck.push(slider);
    expect(stuck).toEqual([]);

    const values = await page.values();
    server.posts.length = 0;
    await page.run(() => scrollTo(0, 0));
    await page.click('#all button');
    await expect
      .poll(() => server.posts)
      .toEqual([enabled.map(({ name, index }) => [name, String(values[index])])]);
  });
});
