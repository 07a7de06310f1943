// For tests of sliders in a form 288 px wide.
import { datalist, range } from './harness.js';

export const head =
  '<link rel="stylesheet" href="/dist/looks.css"><style>input[type=range]{width:revert-layer}</style>';

/** Returns a function that opens such a form. */
export const narrowForm = (page) => (body, options) =>
  page.open(`<form style="width:288px" data-range>${body}</form>`, { head, ...options });

export const output = '<output for="a"></output>';
export const field = (inner, label = 'Name') =>
  `<div class="detent-field"><label for="a">${label}</label>${output}${inner}</div>`;
export const middleOf = ({ y, height }) => y + height / 2;
export const likert = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];
export const stops = (labels) =>
  range(`max="${labels.length - 1}" list="marks" data-range-snap`) +
  datalist(labels.map((label, index) => [index, label]));
