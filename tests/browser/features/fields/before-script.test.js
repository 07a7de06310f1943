// What a person or the page did before the script ran is kept when it arrives.
import { describe, expect, test } from 'vitest';
import { serve } from '../../../drivers/server.js';
import {
  autoScript,
  datalist,
  engine,
  group,
  pageOf,
  range,
  server,
  usePage,
} from '../../harness.js';
import { leaveAndComeBack } from '../../kept-page.js';

const page = usePage();
const output = '<output for="a"></output>';
const hidden = '<input type="hidden" name="text" data-range-for="a">';
const sizes = (more = '') =>
  range(`list="marks" value="M" data-range-choices ${more}`) +
  datalist(['S', 'M', 'L', 'XL', 'XXL']);
const hours = (more = '') =>
  range(`min="08:00" max="20:00" step="1h" value="09:00" data-range-format="time" ${more}`);

const openBare = (body) => page.open(`<form data-range>${body}</form>`, { script: '' });
async function letScriptArrive() {
  await page.change(
    () =>
      new Promise((onload) => {
        const src = '/dist/detent.auto.js';
        document.head.append(Object.assign(document.createElement('script'), { src, onload }));
      }),
  );
}

describe("the page's value in a linked input", () => {
  const restore = (text) => `<script>$('[name=text]').value = '${text}'</script>`;

  test.each([
    ['L', sizes() + hidden, 'L'],
    ['19:00', hours() + hidden, '7:00 PM'],
    ['19:00', hours() + hidden.replace('hidden', 'time'), '7:00 PM'],
    ['70', range('value="20" data-range') + hidden.replace('hidden', 'number'), '70'],
    ['M', sizes('data-range-unanswered') + hidden, 'M'],
  ])('is kept: %s (%#)', async (text, body, shown) => {
    await page.open(`<form>${body}${output}</form>${restore(text)}`);
    expect([(await page.formData()).text, await page.output()]).toEqual([text, shown]);
  });

  test('is not the default, which a reset goes back to', async () => {
    await page.open(`<form>${sizes()}${hidden}</form>${restore('XL')}`);
    await page.change(() => $('form').reset());
    expect((await page.formData()).text).toBe('M');
  });

  test('that the slider cannot hold gets a warning', async () => {
    await page.open(`<form>${sizes()}${hidden}</form>${restore('Huge')}`);
    expect([(await page.formData()).text, await page.warnings()]).toEqual([
      'M',
      [expect.stringContaining('value="Huge"')],
    ]);
  });

  test('gives way to a person who has moved the slider', async () => {
    await openBare(range('value="20"') + hidden + restore(30));
    await page.drag([0.2, 0.7]);
    await letScriptArrive();
    expect(await page.formData()).toEqual({ a: '70', text: '70' });
  });
});

test('typing goes on when the script arrives', async () => {
  await openBare(`${range('min="10" max="500"')}<input type="number" data-range-for="a">`);
  await page.click('[type=number]');
  await page.press('1');
  await letScriptArrive();
  await page.press('5', '0');
  expect(await page.values()).toEqual([150]);
});

test.each([
  ['a choice', sizes(), 'XL'],
  ['a time', hours(), '17:00'],
])('%s stays where a person has left its thumb', async (_, slider, text) => {
  await openBare(slider + hidden);
  await page.clickAt(await page.pointAt(0.75));
  await letScriptArrive();
  expect((await page.formData()).text).toBe(text);
});

describe('an unanswered slider', () => {
  const question = (id) => range('max="10" data-range-unanswered', id);

  test('that a person has moved has its answer, and its neighbour has none', async () => {
    await openBare(question('a') + question('b'));
    await page.clickAt(await page.pointAt(0.8));
    await letScriptArrive();
    expect(await page.formData()).toEqual({ a: '8' });
  });

  test('keeps each answer that a person is known to have given while the page was loading', async () => {
    const slow = await serve(undefined, (path) => path.endsWith('detent.auto.js'));
    const url = slow.put(
      '/survey.html',
      pageOf(`<form>${['a', 'b', 'c'].map(question).join('')}</form>`),
    );
    // A frame, since a driver would wait for the script before it lets us act.
    await page.visit(slow.put('/frame.html', pageOf('', { script: '' })));
    await page.run((src) => {
      const style = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
      document.body.append(Object.assign(document.createElement('iframe'), { src, style }));
      window.$ = (selector) => frames[0].document.querySelector(selector);
    }, url);
    await expect.poll(() => page.run(() => $('#c')?.offsetHeight)).toBe(32);
    await page.clickAt(await page.pointAt(0.8));
    await page.clickAt(await page.pointAt(0.2, '#b'));
    slow.letGo();
    // Chromium has no proof of a move but the focus, and asking again is better than a guess.
    await expect
      .poll(page.formData)
      .toEqual(engine === 'chromium' ? { b: '2' } : { a: '8', b: '2' });
  });

  test('that a script has set has no answer on a page that was reached by a link', async () => {
    const body = `<form>${question('a')}</form><script>a.required = true; a.value = 8</script>`;
    await page.open(`<a href="${server.put('/linked.html', pageOf(body))}">Survey</a>`);
    await page.pressAt([70, 70]);
    await page.driver.up();
    await expect.poll(() => page.boxes('[data-range-ready]').catch(() => [])).toHaveLength(1);
    expect([await page.formData(), await page.run(() => $('form').checkValidity())]).toEqual([
      {},
      false,
    ]);
  });

  test('that a script has made and set has no answer', async () => {
    await page.open('<form data-range></form>');
    await page.change(() => {
      const input = Object.assign(document.createElement('input'), {
        type: 'range',
        name: 'a',
        max: 10,
      });
      input.toggleAttribute('data-range-unanswered');
      $('form').append(input);
      input.focus();
    });
    expect(await page.formData()).toEqual({});
  });

  const openUncached = (body, script = autoScript) =>
    page.open(`<form>${body}</form><script>addEventListener('unload', () => {})</script>`, {
      script,
      headers: { 'cache-control': 'no-cache' },
    });

  test.each([
    ['a choice', sizes('data-range-unanswered')],
    ['a time', hours('data-range-unanswered')],
    ['a pair with a gap', group('data-range-unanswered data-range-gap="20"', [50, 55])],
  ])('that is %s and untouched has no answer after Back', async (_, body) => {
    await openUncached(body);
    await leaveAndComeBack(page);
    expect(await page.formData()).toEqual({});
  });

  test('is not given an answer by a browser that resets its form after Back', async () => {
    await page.open(`<form autocomplete="off">${range('max="10" data-range-unanswered')}</form>`);
    await page.press('Tab', 'End');
    await leaveAndComeBack(page);
    // A browser may also show the page just as it was left.
    expect([{}, { a: '10' }]).toContainEqual(await page.formData());
  });

  test.each(['unanswered, groups', 'groups, unanswered'])(
    'in a group keeps its answer after Back, with use(%s)',
    async (order) => {
      await openUncached(
        group('data-range-unanswered', [20, 80]),
        `<script type="module">import { observe, use } from '/dist/index.js';
        import { groups } from '/dist/groups.js'; import { unanswered } from '/dist/unanswered.js';
        use(${order}); observe();</script>`,
      );
      await page.press('Tab', 'ArrowUp');
      await leaveAndComeBack(page);
      expect(await page.formData()).toEqual({ a: '21' });
    },
  );
});
