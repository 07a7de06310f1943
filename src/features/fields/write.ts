// What we write into a linked input, and the events that we dispatch on it.
import { setAttribute, writeNatively } from '../../core/feature.js';
import { identityOf, type Link, ourSlider, ourText } from './link.js';
import { answerOf, read, textFor } from './reading.js';
import { showValidity } from './validity.js';

/** The events that we have sent from linked inputs, which tell us nothing new. */
export const ownEvents = new WeakSet<Event>();

export function tell(link: Link, type: 'input' | 'change', bubbles = true) {
  const isInput = type === 'input';
  // A listener may forward the event to the slider, which would send it here again.
  if (isInput && link.isDispatching) return;
  const event = new Event(type, { bubbles, composed: isInput });
  ownEvents.add(event);
  if (isInput) link.isDispatching = true;
  link.field.dispatchEvent(event);
  if (isInput) link.isDispatching = false;
}

/** Puts right what a person has typed, and tells a model that is bound to the input. */
export function correct(link: Link, text: string) {
  if (link.field.value === text) return;
  // React takes the event for a change only if the write went round it.
  writeNatively(link.field, text);
  showValidity(link);
  tell(link, 'input');
}

/** Shows the slider's value. `isNews` sends an event, so that a model bound to the input hears of it. */
export function follow(link: Link, isNews = false) {
  const { slider, field } = link;
  const hasMoved = !Object.is(answerOf(slider), link.settledValue);
  // New bounds may have made the text legal, and a valid input must hold the slider's value.
  if (link.stage === 'refused' && (hasMoved || !read(link).fault)) link.stage = 'following';
  const text = textFor(link);
  setAttribute(field, ourText, text !== link.pagesText && text);
  if (field.type === 'hidden') setAttribute(field, ourSlider, identityOf(slider));
  if (link.stage === 'following') link.grouping = undefined;
  if (link.stage === 'following' && field.value !== text) {
    if (isNews) return correct(link, text);
    link.stage = 'writing';
    field.value = text;
    link.stage = 'following';
  }
  showValidity(link);
}
