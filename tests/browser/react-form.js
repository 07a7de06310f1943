// Forms for both sides of hydration.
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { Range, RangeGroup } from '../../dist/react.js';

const marks = [0, { value: 50, content: h('b', null, 'Half') }];
const thumbs = [{ label: 'From' }, { label: 'To' }];
const year = { format: 'date', min: '2025-01-01', max: '2025-12-31' };

export const forms = {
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
