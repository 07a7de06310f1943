// Writes to a linked input, and dispatches its events.
import { setAttribute, writeNatively } from '../../core/feature.js';
import { identityOf, type Link, ourSlider, ourText } from './link.js';
import { answerOf, read, textFor } from './reading.js';
import { showValidity } from './validity.js';

/** Events that we dispatched on linked inputs. Our own listeners ignore them. */
export const ownEvents = new WeakSet<Event>();

export function dispatch(link: Link, type: 'input' | 'change', bubbles = true) {
  const isInput = type === 'input';
  // Prevents a loop: a listener may forward the event to the slider, which forwards it back here.
  if (isInput && link.isDispatching) return;
  const event = new Event(type, { bubbles, composed: isInput });
  ownEvents.add(event);
  if (isInput) link.isDispatching = true;
  link.field.dispatchEvent(event);
  if (isInput) link.isDispatching = false;
}

/** Replaces what the user typed, and dispatches `input` to update any bound state. */
export function correct(link: Link, text: string) {
  if (link.field.value === text) return;
  // React calls `onChange` only if the write bypassed its own `value` setter.
  writeNatively(link.field, text);
  showValidity(link);
  dispatch(link, 'input');
}

/** Shows the slider's value. With `shouldDispatch`, it also dispatches `input` to update bound state. */
export function follow(link: Link, shouldDispatch = false) {
  const { slider, field } = link;
  const hasMoved = !Object.is(answerOf(slider), link.settledValue);
  // New bounds may have made the text valid, and a valid input must show the slider's value.
  if (link.stage === 'refused' && (hasMoved || !read(link).fault)) link.stage = 'following';
  const text = textFor(link);
  setAttribute(field, ourText, text !== link.pagesText && text);
  if (field.type === 'hidden') setAttribute(field, ourSlider, identityOf(slider));
  if (link.stage === 'following') link.grouping = undefined;
  if (link.stage === 'following' && field.value !== text) {
    if (shouldDispatch) return correct(link, text);
    link.stage = 'writing';
    field.value = text;
    link.stage = 'following';
  }
  showValidity(link);
}
