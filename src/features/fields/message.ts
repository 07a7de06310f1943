// Builds the message for rejected text from the browser's own localised validation messages.
import { textOf } from '../../core/feature.js';
import type { Link } from './link.js';
import { type Fault, holdsNumber, textFor } from './reading.js';
import { endsOf } from './text.js';

const messageOf = (properties: Record<string, string>) =>
  Object.assign(document.createElement('input'), properties).validationMessage;

/** Formats a bound as the user would type it: as a number, even if the slider shows a label. */
function boundText(link: Link, value: number): string {
  const { slider, field } = link;
  if (field.type === 'number') return textFor(link, value);
  const model = { ...slider.model, stops: undefined, endText: undefined };
  return textOf({ ...slider, model, value, blank: undefined });
}

function beyondMessage(link: Link, bound: 'min' | 'max', end: number): string {
  const { type, value } = link.field;
  const forDates =
    !holdsNumber(link) && messageOf({ type, step: 'any', [bound]: textFor(link, end), value });
  if (forDates) return forDates;
  // Get the browser's message for a bound of 5, and replace that digit with the formatted bound.
  const forNumbers = messageOf({
    type: 'number',
    [bound]: '5',
    value: bound === 'min' ? '4' : '6',
  });
  return forNumbers.replace(/\p{Nd}/u, () => boundText(link, end));
}

function reasonFor(link: Link, fault: Fault): string {
  const [min, max] = endsOf(link.slider);
  if (fault !== 'unreadable') return beyondMessage(link, fault, fault === 'min' ? min : max);
  return link.text ? messageOf({ pattern: '0', value: '1' }) : link.field.validationMessage;
}

export function messageFor(link: Link, fault: Fault): string {
  const bounds = endsOf(link.slider).map((end) => boundText(link, end));
  return `${reasonFor(link, fault)} (${bounds.join(' – ')})`;
}
