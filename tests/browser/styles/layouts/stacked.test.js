// A long question with its answer, hint and error, on a narrow screen.
import { describe, expect, test } from 'vitest';
import { has } from '../../contract.js';
import { engine, expectNear, range, usePage, withAndWithoutScript } from '../../harness.js';

const page = usePage();

const question = 'How satisfied were you with the time that it took us to answer your question?';
const answer = '<output for="a" data-range="off">Neither satisfied nor dissatisfied</output>';
const slider = range('data-range data-range-labels="50" aria-invalid="true" style="width:100%"');
const texts = `<p class="detent-hint" id="under">Under</p>
  <p class="detent-hint detent-above" id="hint">Think of the last month.</p>
  <p class="detent-error detent-above" id="error">Choose an answer.</p>`;

async function expectInOrder(...selectors) {
  const boxes = [];
  for (const selector of selectors) boxes.push(await page.box(selector));
  for (const [index, { top }] of boxes.slice(1).entries()) {
    const gap = top - boxes[index].bottom;
    expect(gap, selectors[index + 1]).toBeGreaterThan(-1);
    expect(gap, selectors[index + 1]).toBeLessThan(30);
  }
}

/** The box of an element's first text. A legend in WebKit has none of its own. */
const textBox = (selector) =>
  page.run((one) => {
    const text = new Range();
    text.selectNodeContents($(one).firstChild);
    return text.getBoundingClientRect().toJSON();
  }, selector);

describe.each(withAndWithoutScript)('%s', (_, script) => {
  test.each([
    ['div', 'label', 'ltr'],
    ['div', 'label', 'rtl'],
    ['fieldset', 'legend', 'ltr'],
  ])('a stacked %s gives its %s the whole width (%s)', async (tag, name, dir) => {
    await page.open(
      `<${tag} class="detent-field detent-stacked" style="width:288px" dir="${dir}">
        <${name}>${question}</${name}>${slider}${texts}${answer}</${tag}>`,
      { script },
    );
    const [label, output] = [await textBox(name), await textBox('output')];
    const field = await page.box('.detent-field');
    const start = dir === 'ltr' ? 'left' : 'right';
    expect(label.width).toBeGreaterThan(240);
    expect(label.height).toBeLessThan(4 * 20);
    expectNear(label.top, field.top, 3);
    expectNear(output.top, label.bottom, 6);
    expectNear(output[start], field[start]);
    await expectInOrder('output', '#hint', '#error', '#a', '#under');
  });

  test('texts go above the track of an ordinary field, which keeps its first line', async () => {
    await page.open(
      `<div class="detent-field" style="width:288px"><label for="a">Level</label>${slider}${texts}<output for="a">50</output></div>`,
      { script },
    );
    expectNear((await page.box('output')).top, (await page.box('label')).top);
    await expectInOrder('label', '#hint', '#error', '#a', '#under');
    await page.change(() => $('#a').removeAttribute('aria-invalid'));
    await expectInOrder('label', '#hint', '#a', '#under');
    const input = await page.box('#a');
    for (const { top } of await page.boxes('.range-label')) expectNear(top, input.bottom, 6);
  });
});

// In WebKit a legend's text can only take one cell.
test.runIf(has('groups') && engine !== 'webkit')(
  "a stacked pair's boxes share the line under its legend",
  async () => {
    const boxes = ['a', 'b'].map((id) => `<input class="detent-value" data-range-for="${id}">`);
    await page.open(
      `<fieldset class="detent-field detent-stacked" data-range-group style="width:450px">
        <legend>${question}</legend>${range()}${range('', 'b')}${boxes.join('')}</fieldset>`,
    );
    const [field, legend, low, high] = await page.boxes('fieldset, legend, .detent-value');
    expect(legend.width).toBe(450);
    expect([low.left, high.right, high.top]).toEqual([field.left, field.right, low.top]);
    await expectInOrder('legend', '.detent-value', '#a');
  },
);
