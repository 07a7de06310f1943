// Whose an `<output>` is, and what it shows.
import { describe, expect, test } from 'vitest';
import { datalist, range, usePage } from '../../harness.js';

const page = usePage();
const open = (content, attributes = '') =>
  page.open(
    `<form data-range>${range(`value="25" ${attributes}`)}<output id="o" for="a">${content}</output></form>`,
  );
const step = () => page.focus().then(() => page.press('ArrowUp'));
const expectOutput = (text) => expect.poll(page.output).toBe(text);

test.each(['', '–', '…', '25'])('one that holds "%s" shows the value', async (content) => {
  await open(content);
  expect(await page.output()).toBe('25');
  await step();
  await expectOutput('26');
});

describe('one that holds another number', () => {
  test('keeps it until the slider moves, and then follows', async () => {
    await open('360');
    await page.change(() => ($('#a').max = 200));
    expect(await page.output()).toBe('360');
    await step();
    await expectOutput('26');
  });

  test("is the page's if a listener writes to it, also after a reset", async () => {
    await open('300', 'oninput="o.value = value * 12"');
    await step();
    await page.rest();
    expect(await page.run(() => $('output').outerHTML)).toBe('<output id="o" for="a">312</output>');
    await page.change(() => $('form').reset());
    await expectOutput('300');
  });
});

test.each(['', '25'])(
  'one that held "%s" and that the page copies the value into is right after a reset',
  async (content) => {
    await open(content, 'oninput="o.value = this.value"');
    await page.drag([0.25, 0.5, 0.75]);
    await expectOutput('75');
    await page.change(() => $('form').reset());
    await expectOutput('25');
  },
);

test('its child elements stay, and the number in them follows', async () => {
  await open('<b>25</b>');
  await step();
  await expect.poll(() => page.run(() => $('output').innerHTML)).toBe('<b>26</b>');
});

test('the page takes it by writing to it, and gives it back by emptying it', async () => {
  await open('');
  await page.change(() => ($('output').value = 'Saved'));
  await step();
  expect(await page.run(() => [$('output').value, $('output').ariaLive])).toEqual(['Saved', null]);
  await page.change(() => ($('output').textContent = ''));
  await step();
  await expectOutput('27');
});

test('a translator has not taken it', async () => {
  await open('');
  await page.change(() => ($('output').innerHTML = '<font><font>٢٥</font></font>'));
  await step();
  await expectOutput('26');
});

test.each([
  ['with spaces around the id', 'for=" a "', '50'],
  ['by `data-range-for`', 'data-range-for="a"', '50'],
  ['beside another input', 'for="a b"', ''],
])('one that names the slider %s reads "%s"', async (_, attribute, text) => {
  await page.open(`${range('data-range')}<output ${attribute}></output>`);
  expect(await page.output()).toBe(text);
});

test("an output for several inputs that are no group is the page's own", async () => {
  await page.open(
    `<div data-range>${range()}${range('', 'b')}<output for="a b">sum</output></div>`,
  );
  await page.press('Tab', 'ArrowUp');
  expect(await page.run(() => $('output').outerHTML)).toBe('<output for="a b">sum</output>');
});

test('one that is pointed at another slider follows that one', async () => {
  await page.open(
    `<div data-range>${range()}${range('value="7"', 'b')}<output for="a"></output></div>`,
  );
  await page.change(() => ($('output').htmlFor = 'b'));
  await step();
  expect(await page.output()).toBe('7');
});

test('the texts for the ends are shown, spoken and used as labels', async () => {
  const ends = 'data-range-min-text="Off" data-range-max-text="{value}+"';
  await open('', `${ends} data-range-template="{value} km" data-range-labels="50"`);
  await page.press('Tab', 'Home');
  expect([await page.output(), await page.valueText()]).toEqual(['Off', 'Off']);
  await page.press('End');
  expect(await page.texts('.range-label, output')).toEqual(['Off', '50', '100+', '100+ km']);
});

test.each([
  ['a field on a phone', (body) => `<div class="detent-field" style="width:288px">${body}</div>`],
  ['a dialog', (body) => `<dialog open><div class="detent-field">${body}</div></dialog>`],
  ['a row', (body) => `<div class="detent-row" style="width:600px">${body}</div>`],
])('in %s, long names of stops do not move the track in a drag', async (_, wrap) => {
  const names = [
    'Bad',
    'Rather dissatisfied',
    'Neither satisfied nor dissatisfied',
    'Fine',
    'Very satisfied',
  ];
  await page.open(
    wrap(`<label for="a">How was your stay with us?</label>${range('max="4" value="0" list="marks" data-range-snap style="width:100%"')}
    <output for="a"></output>${datalist([...names.entries()])}`),
  );
  const track = await page.box('#a');
  await page.hold([0]);
  for (const [index, name] of names.entries()) {
    await page.slideTo(await page.pointAt(index / 4));
    await page.rest();
    expect([await page.output(), await page.box('#a')]).toEqual([name, track]);
  }
  await page.release();
});

test('it follows a new input that takes the id', async () => {
  await open('');
  await page.change((html) => ($('#a').outerHTML = html), range('value="70"'));
  expect(await page.output()).toBe('70');
});

describe("the page's own text in an output with a format or named stops", () => {
  const tiers = datalist([
    [0, 'Solo'],
    [1, 'Team'],
    [2, 'Business'],
    [3, 'Enterprise'],
  ]);
  const named = 'max="3" value="0" list="marks" data-range-snap';
  const money = 'max="5000" value="1233" data-range-format="currency:EUR"';
  const form = (attributes, content = '', own = '') =>
    `<form>${range(attributes)}<output id="o" for="a" ${own}>${content}</output>${tiers}</form>`;
  const price = "'$' + (49 + 50 * (value % 10)) + '/month'";
  const theWarning = [expect.stringContaining('add data-range="off" to the <output>')];

  async function stepTwice() {
    await step();
    await step();
    await page.rest();
  }

  /** A script's write sends no event, so the page's listener does not answer it. */
  async function expectOurText(slider) {
    await page.change(() => ($('#a').value = 3));
    expect(await page.output()).toBe(slider === named ? 'Enterprise' : '€3');
  }

  test.each([
    ['`textContent`', named, '', `o.textContent = ${price}`],
    ['`value`', money, '', `o.value = ${price}`],
    ['its text node, as frameworks do', named, '$49/month', `o.firstChild.data = ${price}`],
    ['`value`, with no number', money, '', "o.value = 'Contact us'"],
  ])('a listener that writes by %s gets one warning', async (_, slider, content, listener) => {
    await page.open(form(`${slider} oninput="${listener}"`, content));
    expect(await page.warnings()).toEqual([]);
    await stepTwice();
    await expect.poll(page.warnings).toEqual(theWarning);
    await expectOurText(slider);
    expect(await page.run(() => warnings.map(({ element }) => element))).toEqual(['output']);
  });

  test('a single write after the load gets it too', async () => {
    await page.open(form(named));
    await page.change(() => ($('output').textContent = '$49/month'));
    await step();
    await expectOutput('Team');
    await expect.poll(page.warnings).toEqual(theWarning);
  });

  test('a page that writes the value there, and then sets the slider to it, gets none', async () => {
    await page.open(form(money));
    await page.change(() => {
      $('output').textContent = '70 euros';
      $('#a').value = 70;
    });
    expect([await page.output(), await page.warnings()]).toEqual(['€70', []]);
  });

  test("our text is back after a key, whatever the page's listener wrote", async () => {
    await page.open(form(`${money} oninput="o.textContent = value"`));
    await stepTwice();
    await expectOutput('€1,235');
  });

  test('with `data-range="off"` the text stays, and there is no warning', async () => {
    await page.open(form(`${named} oninput="o.value = ${price}"`, '', 'data-range="off"'));
    await stepTwice();
    expect([await page.output(), await page.warnings()]).toEqual(['$149/month', []]);
  });

  test.each([
    ['the raw value', money, 'o.value = value'],
    [
      'the value as money',
      money,
      "o.textContent = '$' + valueAsNumber.toLocaleString('en') + '.00'",
    ],
    ['an earlier value', money, 'o.textContent = window.last ?? value; window.last = value'],
    ['the index of a stop', named, 'o.value = value'],
    ['the name of a stop', named, "o.value = list.options[value].label + ' plan'"],
    ['nothing', named, "o.textContent = ''"],
  ])('a listener that writes %s gets none, also after a reset', async (_, slider, listener) => {
    await page.open(form(`${slider} oninput="${listener}"`));
    await stepTwice();
    await page.change(() => $('form').reset());
    await stepTwice();
    await expectOurText(slider);
    expect(await page.warnings()).toEqual([]);
  });

  test.each([
    ["the server's text", () => {}],
    ['a reset', () => $('form').reset()],
    ['a clone', () => $('form').replaceWith($('form').cloneNode(true))],
    ['restored HTML', () => ($('form').outerHTML = `${$('form').outerHTML}`)],
    ["the server's text, put back", () => ($('output').textContent = 'From $49')],
    ['a morph to new text', (html) => void window.Idiomorph.morph($('form'), html)],
    ['a translator that wraps', () => ($('output').innerHTML = '<font>Entreprise</font>')],
    ['a translator that edits', () => ($('output').firstChild.data = 'Entreprise')],
  ])('%s gets none', async (_, change) => {
    const head = '<script src="/node_modules/idiomorph/dist/idiomorph.js"></script>';
    await page.open(form(named, 'From $49'), { head });
    await stepTwice();
    await page.change(change, form(named, 'From $59'));
    await expectOurText(named);
    expect(await page.warnings()).toEqual([]);
  });
});
