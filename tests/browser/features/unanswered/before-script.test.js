// What counts as an answer when the script arrives late, or the page is restored by Back.
import { describe, expect, test } from 'vitest';
import { serve } from '../../../drivers/server.js';
import { autoScript, engine, group, pageOf, range, server, usePage } from '../../harness.js';
import { leaveAndComeBack } from '../../kept-page.js';
import { hours, sizes, useLateScript } from '../../late-script.js';

const page = usePage();
const { openBare, letScriptArrive } = useLateScript(page);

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
