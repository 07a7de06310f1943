// Forms for both sides of hydration.
import { createElement as h, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Range, RangeGroup } from '../../../../dist/react.js';

const marks = [0, { value: 50, content: h('b', null, 'Half') }];
const thumbs = [{ label: 'From' }, { label: 'To' }];
const year = { format: 'date', min: '2025-01-01', max: '2025-12-31' };

const named = ['a', 'b'].map((id) => ({ id, name: id, label: id }));
const sizes = { valueAs: 'text', choices: true, marks: ['S', 'M', 'L', 'XL'] };
const hours = { valueAs: 'text', format: 'time', min: '08:00', max: '24:00', step: '30min' };
const question = { ...named[0], max: 10, unanswered: 'None' };

/** A slider in a form. With `value`, it is controlled by a state that starts there. */
function Reporting({ value: first, ...props }) {
  const [value, setValue] = useState(first);
  globalThis.state = value;
  const slider = h(props.thumbs ? RangeGroup : Range, {
    ...props,
    value,
    onValueChange: (next) => first !== undefined && setValue(next),
    onValueCommit: (next) => globalThis.calls.push(next),
  });
  return h('form', null, slider);
}

const reporting = {
  question,
  'controlled question': { ...question, value: null },
  'controlled question that starts at a number': { ...question, value: 3 },
  'controlled number': { ...named[0], max: 10, value: 3 },
  'controlled question in words': { ...named[0], ...sizes, unanswered: true, value: null },
  word: { ...named[0], ...sizes, defaultValue: 'M' },
  'controlled pair': { thumbs: named, max: 4, value: [0, 1] },
  'controlled pair of questions': { thumbs: named, max: 4, unanswered: true, value: null },
  'typed amount': { ...named[0], input: true, format: 'currency:USD', max: 9000, value: 2500 },
  'typed pair': { thumbs: named, input: true, defaultValue: [20, 80] },
  'local moment': { ...named[0], ...year, format: 'datetime', unanswered: true, value: null },
};

export const forms = {
  ...Object.fromEntries(
    Object.entries(reporting).map(([name, props]) => [name, h(Reporting, props)]),
  ),
  text: h(
    'form',
    null,
    h(Range, { name: 'size', ...sizes, defaultValue: 'L' }),
    h(Range, { name: 'middle', ...sizes }),
    h(Range, { name: 'off', ...sizes, disabled: true }),
    h(Range, { name: 'open', ...sizes, unanswered: true, defaultValue: 'L' }),
    h(Range, { name: 'day', valueAs: 'text', ...year, value: '2025-03-29' }),
    h(Range, { name: 'late', valueAs: 'text', ...year, defaultValue: '2031-01-01' }),
    h(Range, { name: 'month', valueAs: 'text', ...year, format: 'month' }),
    h(Range, {
      name: 'local',
      valueAs: 'text',
      ...year,
      format: 'datetime',
      timeZone: 'Asia/Tokyo',
      defaultValue: '2025-03-29T09:30',
    }),
    h(Range, {
      name: 'moment',
      valueAs: 'text',
      format: 'datetime',
      min: '2025-01-01T00:00Z',
      defaultValue: '2025-03-29T09:30+02:00',
    }),
    h(RangeGroup, { thumbs: named, ...hours, defaultValue: ['09:10', '24:00'] }),
  ),
  plain: h(
    'form',
    null,
    h(Range, { id: 'a', label: 'Heat', defaultValue: 25, marks, format: 'percent' }),
    h(RangeGroup, { thumbs, defaultValue: [1, 2] }),
  ),
  rich: h(
    'form',
    null,
    h(Range, { field: true, label: 'Labels', labels: true, tooltip: 'always' }),
    h(RangeGroup, {
      field: true,
      label: 'Log',
      thumbs,
      min: 1,
      curve: 'log',
      labels: true,
      defaultValue: [5, 50],
    }),
    h(Range, { field: true, label: 'Day', name: 'day', ...year, defaultValue: '2025-03-29' }),
    h(Range, { field: true, label: 'Moment', name: 'moment', ...year, format: 'datetime' }),
    h(Range, {
      field: true,
      label: 'Size',
      name: 'size',
      choices: true,
      marks: ['S', 'M', 'L'],
      defaultValue: 'L',
    }),
    h(Range, { field: true, label: 'Mood', name: 'mood', max: 10, unanswered: true }),
  ),
};

export const renderOnServer = (name) => renderToString(forms[name]);
