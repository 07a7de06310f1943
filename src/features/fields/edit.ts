// An edit starts with the first keystroke in a linked input. It ends on Enter, when focus leaves
// the track's linked inputs, or when the user does something else. `settle` then applies all its
// texts together.
import {
  beginAction,
  commit,
  isFixed,
  nextValue,
  roundToward,
  type Wishes,
  writeNatively,
} from '../../core/feature.js';
import { clamp } from '../../math/numbers.js';
import { moveTogether } from '../../shared/track.js';
import type { Link } from './link.js';
import { answerOf, holdsNumber, read, textFor } from './reading.js';
import { showValidity } from './validity.js';
import { correct, dispatch, follow } from './write.js';

/** The inputs in the current edit, most recent first. There is only one edit at a time. */
let edited: Link[] = [];

function wishesOf(links: Link[]): Wishes {
  return links.flatMap((link): Wishes => {
    const { value } = read(link);
    // If the text is emptied or refused, restore the value from before the edit.
    const wanted = isNaN(value) ? link.settledValue! : value;
    const { slider } = link;
    return isNaN(wanted) || isFixed(slider) ? [] : [[slider, wanted]];
  });
}

/** Removes an input from the edit, and discards what was typed in it. */
export function drop(link: Link) {
  edited = edited.filter((other) => other !== link);
  link.stage = 'following';
}

export function settle() {
  const links = edited;
  edited = [];
  moveTogether(wishesOf(links));
  for (const link of links) {
    const { field, slider } = link;
    const typed = field.value;
    link.stage = read(link).fault ? 'refused' : 'following';
    link.settledValue = answerOf(slider);
    follow(link, true);
    // Dispatch `change`: the browser's has already fired, or does not fire for text that we wrote.
    if (field.value === typed && link.change !== 'pending') continue;
    link.change = 'sent';
    dispatch(link, 'change');
  }
  const [latest] = links;
  if (latest) commit(latest.slider.track);
}

/** Keeps out-of-range text that was not typed just now, so that it blocks the form. */
export function refuse(link: Link) {
  link.stage = 'refused';
  link.settledValue = answerOf(link.slider);
}

/** Adds this input to the edit, as its most recent. */
export function join(link: Link) {
  const { slider } = link;
  beginAction(settle);
  const [latest] = edited;
  if (latest && latest.slider.track !== slider.track) settle();
  // If one thumb has two inputs, such as a date and a time, the one edited last wins.
  const former = edited.find((other) => other.slider === slider);
  link.settledValue = former ? former.settledValue : answerOf(slider);
  if (former) drop(former);
  if (former && former !== link) follow(former);
  edited.unshift(link);
  link.stage = 'typing';
  link.change = undefined;
}

/**
 * Whether more digits could bring the text into range. From 100 to 500, that is true of 1 but not
 * of 600.
 */
function isHalfTyped(link: Link): boolean {
  const { min, max } = link.slider.model.bounds;
  const { value: wanted, fault } = read(link);
  // If 5,000,000 is rejected, the slider must not keep the 500,000 from one keystroke earlier.
  if (fault === 'min' || fault === 'max') return false;
  const nearest = clamp(wanted, min, max);
  const isTooLarge = holdsNumber(link) && Math.abs(wanted) > Math.abs(nearest);
  return nearest !== wanted && !isTooLarge;
}

/** Moves the slider as the user types, unless that would push another thumb. */
export function type(link: Link) {
  join(link);
  showValidity(link);
  // Until the edit ends, a value typed earlier wins over the one being typed now.
  const wishes = wishesOf(edited).reverse();
  if (isHalfTyped(link) || wishes.length === 0) return;
  const { track } = link.slider;
  const values = track.constrain(wishes);
  const pushes = track.thumbs.some(
    (thumb, index) => thumb.value !== values[index] && !wishes.some(([wished]) => wished === thumb),
  );
  if (!pushes) moveTogether(wishes);
}

/** Rounds and clamps the text for this thumb. Conflicts with other thumbs are resolved later. */
export function tidy(link: Link) {
  const { value: wanted, fault } = read(link);
  if (fault) return;
  const value = isNaN(wanted) ? link.settledValue! : link.slider.model.grid(wanted);
  correct(link, textFor(link, value));
  type(link);
}

/** Makes a number input's arrows move to the slider's next valid value. */
export function step(link: Link) {
  const { slider, field } = link;
  join(link);
  const [latest, ...earlier] = wishesOf(edited);
  if (!latest) return;
  const [thumb, wanted] = latest;
  if (thumb !== slider) return;
  const rounded = roundToward(slider, wanted, Math.sign(wanted - slider.value));
  moveTogether([[slider, rounded], ...earlier]);
  writeNatively(field, textFor(link));
  link.stage = 'stepping';
  showValidity(link);
}

/** Makes the Up and Down keys step a text input, as they do a number input. */
export function stepText(link: Link, heading: number) {
  const { slider } = link;
  if (link.stage === 'typing') settle();
  join(link);
  moveTogether([[slider, nextValue(slider, heading)]]);
  link.stage = 'stepping';
  if (answerOf(slider) !== link.settledValue) link.change = 'pending';
  correct(link, textFor(link));
}
