// As a user's own unit tests run: under jsdom and happy-dom, with no set-up.
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { createElement as h } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { enhance, observe } from '../../dist/index.js';
import { Range, RangeGroup } from '../../dist/react.js';

afterEach(cleanup);

const outputText = () => document.querySelector('output').textContent;
const slide = (name, value) =>
  fireEvent.change(screen.getByRole('slider', { name }), { target: { value } });
const frames = () =>
  new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

test.each([
  [{}, '70'],
  [
    {
      format: 'percent',
      labels: true,
      ticks: true,
      tooltip: 'always',
      zones: [50],
      preview: true,
      secondary: 80,
    },
    '70%',
  ],
  [{ snap: true, marks: [0, { value: 75, label: 'High', content: h('b', null, 'High') }] }, 'High'],
  [{ curve: 'log', vertical: true, unanswered: true, required: true }, '70'],
])('Range with %j renders, takes a change, shows it and unmounts', async (props, text) => {
  const onValueChange = vi.fn();
  const { unmount } = render(
    h(Range, { label: 'Heat', defaultValue: 20, onValueChange, ...props }),
  );
  await frames();
  slide('Heat', 70);
  await frames();
  expect([outputText(), onValueChange.mock.calls]).toEqual([text, [[props.snap ? 75 : 70]]]);
  unmount();
  expect(document.querySelector('range-scale, input')).toBeNull();
});

test('Range takes dates', () => {
  render(
    h(Range, {
      label: 'Day',
      format: 'date',
      lang: 'en',
      min: '2025-01-01',
      max: '2025-12-31',
      defaultValue: '2025-03-01',
    }),
  );
  expect(outputText()).toBe('Mar 1, 2025');
  slide('Day', Date.UTC(2025, 6, 4));
  expect(outputText()).toBe('Jul 4, 2025');
});

test('RangeGroup keeps its order and its gap', async () => {
  const onValueCommit = vi.fn();
  const thumbs = [{ label: 'From' }, { label: 'To' }];
  const { unmount } = render(
    h(RangeGroup, { thumbs, defaultValue: [20, 80], gap: 10, labels: true, onValueCommit }),
  );
  slide('From', 95);
  await frames();
  expect([outputText(), onValueCommit.mock.calls]).toEqual(['70–80', [[[70, 80]]]]);
  unmount();
});

test('enhance and observe follow keys, scripts, markup and a reset', async () => {
  document.body.innerHTML =
    '<form data-range><input id="a" type="range" value="20"><output for="a"></output></form>';
  const input = document.querySelector('input');
  const stop = observe();
  enhance(input, { snap: true, ticks: 20 });
  fireEvent.keyDown(input, { key: 'ArrowRight' });
  expect(outputText()).toBe('40');
  input.value = '79';
  expect(outputText()).toBe('80');
  input.setAttribute('data-range-template', '{value} pt');
  await waitFor(() => expect(outputText()).toBe('80 pt'));
  input.form.reset();
  await waitFor(() => expect(outputText()).toBe('20 pt'));
  stop();
  expect(input.hasAttribute('data-range-ready')).toBe(false);
  document.body.replaceChildren();
});

describe('value={null}', () => {
  const question = (value) => h(Range, { label: 'Mood', unanswered: 'None', value, onChange() {} });

  test('is no answer, and the number after it is one', () => {
    const { rerender } = render(question(null));
    const seen = [outputText()];
    for (const value of [7, null]) {
      rerender(question(value));
      seen.push(outputText());
    }
    expect(seen).toEqual(['None', '7', 'None']);
  });

  test('stays no answer when the app refuses one', () => {
    render(question(null));
    slide('Mood', 7);
    expect(outputText()).toBe('None');
  });

  test('is not needed: a number from the start is still no answer', () => {
    render(question(7));
    expect(outputText()).toBe('None');
  });
});
