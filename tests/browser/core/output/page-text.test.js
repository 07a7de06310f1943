import { describe, expect, test } from 'vitest';
import { readBuilt } from '../../../built.js';
import { datalist, group, range, usePage } from '../../harness.js';

const page = usePage();
const open = (body) => page.open(`<form data-range>${body}</form>`);
const withOutput = (content, attributes = '') =>
  open(`${range(`value="20" ${attributes}`)}<output for="a">${content}</output>`);
const outputHtml = () => page.run(() => $('output').innerHTML);
async function step() {
  await page.focus();
  await page.press('ArrowUp');
  await page.rest();
}

describe('an output', () => {
  test.each([
    ['20 px', '', '21 px'],
    ['<b id="n">20</b> km', '', '<b id="n">21</b> km'],
    ['Room 3: 20 of 100', '', 'Room 3: 21 of 100'],
    ['-20 dB', 'min="-30" max="0" step="1" data-start="-20"', '-19 dB'],
    ['$1,500', 'max="5000" step="500" data-start="1500"', '$2,000'],
    ['1500px', 'max="5000" step="500" data-start="1500"', '2000px'],
    ['₹50,000', 'lang="en-IN" max="2500000" step="50000" data-start="50000"', '₹1,00,000'],
    ['₹24,50,000', 'lang="hi" max="2500000" step="50000" data-start="2450000"', '₹25,00,000'],
    ['$150,000', 'lang="en-IN" max="2500000" step="50000" data-start="150000"', '$200,000'],
    ['Medium', '', 'Medium'],
  ])(
    'that reads %s and that nobody rewrites keeps its words',
    async (before, attributes, after) => {
      const start = /data-start="(.*?)"/.exec(attributes)?.[1] ?? 20;
      await open(`${range(`value="${start}" ${attributes}`)}<output for="a">${before}</output>`);
      expect(await outputHtml()).toBe(before);
      await step();
      expect(await outputHtml()).toBe(after);
      await page.change(() => Detent.enhance($('#a')).destroy());
      expect(await outputHtml()).toBe(before);
    },
  );

  test('that shows a default which was replaced before we came catches up', async () => {
    const restore = '<script>a.value = 60</script>';
    await open(`${range('value="20"')}<output for="a">Room 3: 20 px</output>${restore}`);
    expect(await page.output()).toBe('Room 3: 60 px');
  });

  test.each([
    ['', '70'],
    ['20 px', '70 px'],
  ])('that reads "%s" follows a new input with the same id', async (content, text) => {
    await withOutput(content);
    await page.change((html) => ($('#a').outerHTML = html), range('value="70"'));
    expect(await page.output()).toBe(text);
  });

  test('for a pair keeps its words too', async () => {
    await page.open(group('', [20, 80]).replace('</output>', 'from 20-80 km$&'));
    await step();
    expect(await page.output()).toBe('from 21-80 km');
  });

  test.each(['20 years', ''])(
    'that the page rewrites is its own until emptied (%s)',
    async (first) => {
      await withOutput(first, `oninput="nextSibling.value = value + ' years'"`);
      expect(await page.output()).toBe(first || '20');
      await step();
      expect(await page.output()).toBe('21 years');
      await page.change(() => ($('#a').value = 60));
      expect(await page.run(() => $('output').outerHTML)).toBe('<output for="a">21 years</output>');
      await page.change(() => ($('output').textContent = ''));
      expect(await page.output()).toBe('60');
    },
  );

  test.each([
    ['20 px', '20 px'],
    ['', '20'],
  ])('that reads "%s" goes on following after a reset', async (content, afterReset) => {
    await withOutput(content);
    await step();
    await page.change(() => $('form').reset());
    expect(await page.output()).toBe(afterReset);
    await step();
    expect(await page.output()).toBe(afterReset.replace('20', '21'));
  });

  test('with a format is ours, and still keeps its children', async () => {
    await withOutput('<i></i><b id="n">20</b> miles', 'data-range-format="unit:kilometer"');
    await step();
    expect(await outputHtml()).toBe('<i></i><b id="n">21 km</b>');
  });

  test('that is off is left alone', async () => {
    await open(`${range('data-range-format="percent"')}<output for="a" data-range="off"></output>`);
    await step();
    expect(await page.run(() => $('output').outerHTML)).toBe(
      '<output for="a" data-range="off"></output>',
    );
  });
});

describe('a value text', () => {
  test("of the page's stands, also in a copy of the markup, until the page takes it away", async () => {
    await open(range('aria-valuetext="Medium"'));
    await step();
    await page.change(() => $('form').replaceWith($('form').cloneNode(true)));
    expect(await page.valueText()).toBe('Medium');
    await page.change(() => $('#a').removeAttribute('aria-valuetext'));
    expect(await page.valueText()).toBe('51');
    await page.change(() => ($('#a').ariaValueText = 'High'));
    await step();
    await page.change(() => Detent.enhance($('#a')).destroy());
    expect(await page.valueText()).toBe('High');
  });

  test.each([
    ['data-range-format="percent"', '0%'],
    ['data-range-template="{value} pt"', '0 pt'],
    ['list="marks" data-range-snap', 'Never'],
    ['list="marks"', 'Medium'],
  ])("of the page's, with %s, reads %s", async (option, text) => {
    await open(range(`value="0" aria-valuetext="Medium" ${option}`) + datalist([[0, 'Never']]));
    expect(await page.valueText()).toBe(text);
  });

  test('names the mark that a slider without snap is on', async () => {
    await open(
      range('max="10" value="0" list="marks"') +
        datalist([
          [0, 'Never'],
          [10, 'Always'],
        ]),
    );
    expect(await page.valueText()).toBe('0, Never');
    await step();
    expect(await page.valueText()).toBe('1');
  });
});

test.each([
  '<output for="a"></output>',
  '<button data-range-for="a" data-range-action="up">+</button>',
])('a label that would name its %s names the slider, until that is let go', async (first) => {
  await open(`<label>Volume ${first}${range()}</label>`);
  const named = () => page.run(() => $('label').control.localName);
  expect(await named()).toBe('input');
  await page.change(() => Detent.enhance($('#a')).destroy());
  expect(await named()).not.toBe('input');
});

test('only our own values and options opt in, and the rest draws no warning', async () => {
  const ours = ['', '=""', '="true"', '=" ON "', '="1"', '="data-range"', '="unstyled"'];
  await page.open(`${ours.map((value, index) => range(`data-range${value}`, `in${index}`)).join('')}
    ${range('data-range="volume"')}${range('data-range="false"', 'b')}${range('data-range-min="5" data-range-target="x"', 'c')}
    <p data-range="week">${range('', 'd')}</p><div data-range><p data-range="week">${range('data-range-min', 'in7')}</p></div>`);
  const ready = await page.run(() => $$('[data-range-ready]').map(({ id }) => id));
  expect(ready).toEqual([...ours, ''].map((_, index) => `in${index}`));
  expect(await page.warnings()).toEqual([]);
});

test.each(['detent', 'scoped'])(
  "%s.css and charts.css leave the page's own classes alone",
  async (name) => {
    const css = (await readBuilt('detent.css')) + (await readBuilt('charts.css'));
    const classes = [...new Set(css.match(/(?<=\.)range-[a-z-]+/g))];
    expect(classes).toEqual(expect.arrayContaining(['range-label', 'range-tooltip', 'range-bar']));
    const inner = classes
      .map((one) => `<span class="${one}" data-range-side="above">${one}</span>`)
      .join('');
    const body = `${range('data-range disabled')}<div class="range-scale">${inner}</div><div class="range-chart">${inner}</div>`;
    const styles = () =>
      page.run(() =>
        $$('body [class]').flatMap((element) => {
          const style = getComputedStyle(element);
          return [...style]
            .filter((key) => !/origin|^--_/.test(key))
            .sort()
            .map((key) => `${key}: ${style.getPropertyValue(key)}`);
        }),
      );
    await page.open(body, { css: '' });
    const bare = await styles();
    await page.open(body, {
      css: [name, 'charts']
        .map((file) => `<link rel="stylesheet" href="/dist/${file}.css">`)
        .join(''),
    });
    expect((await styles()).filter((line, index) => line !== bare[index])).toEqual([]);
  },
);
