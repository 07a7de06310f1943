// One form for both sides of hydration.
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { Range, RangeGroup } from '../../dist/react.js';

const marks = [0, { value: 50, content: h('b', null, 'Half') }];

export const form = h(
  'form',
  null,
  h(Range, { id: 'a', label: 'Heat', defaultValue: 25, marks, format: 'percent' }),
  h(RangeGroup, { thumbs: [{ label: 'From' }, { label: 'To' }], defaultValue: [1, 2] }),
);

export const renderOnServer = () => renderToString(form);
