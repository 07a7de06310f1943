// An edit lasts from the first key in a linked input until Enter, until the focus leaves the linked
// inputs of that track, or until the person does something else. Then all its texts are settled together.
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
import { correct, follow, tell } from './write.js';

/** The inputs of the edit that is under way, the latest first. A person makes one at a time. */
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

/** Takes an input out of the edit. Its text no longer counts. */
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
    // The browser's own `change` may have come already, or may not come for a text that we wrote.
    if (field.value === typed && link.change !== 'owed') continue;
    link.change = 'sent';
    tell(link, 'change');
  }
  if (links[0]) commit(links[0].slider.track);
}

/** Leaves a text that no key has put there, and that is out of bounds, to block the form. */
export function refuse(link: Link) {
  link.stage = 'refused';
  link.settledValue = answerOf(link.slider);
}

/** Makes this input the latest of the edit. */
export function join(link: Link) {
  const { slider } = link;
  beginAction(settle);
  if (edited[0] && edited[0].slider.track !== slider.track) settle();
  // Of two inputs for one thumb, such as a date and a time, the later one counts.
  const former = edited.find((other) => other.slider === slider);
  link.settledValue = former ? former.settledValue : answerOf(slider);
  if (former) drop(former);
  if (former && former !== link) follow(former);
  edited.unshift(link);
  link.stage = 'typing';
  link.change = undefined;
}

/** More digits may yet bring this text onto the track, as they bring 1 to 150. They never mend 600. */
function isHalfTyped(link: Link): boolean {
  const { min, max } = link.slider.model.bounds;
  const { value: wanted, fault } = read(link);
  // The 500,000 that was typed on the way to a refused 5,000,000 must not stay on the slider.
  if (fault === 'min' || fault === 'max') return false;
  const nearest = clamp(wanted, min, max);
  const isTooLarge = holdsNumber(link) && Math.abs(wanted) > Math.abs(nearest);
  return nearest !== wanted && !isTooLarge;
}

/** The slider follows the typing, as far as that disturbs no other thumb. */
export function type(link: Link) {
  join(link);
  showValidity(link);
  // Until the edit is settled, an end that was typed earlier holds against one that is being typed.
  const wishes = wishesOf(edited).reverse();
  if (isHalfTyped(link) || !wishes[0]) return;
  const { track } = link.slider;
  const values = track.constrain(wishes);
  const pushes = track.thumbs.some(
    (thumb, index) => thumb.value !== values[index] && !wishes.some(([wished]) => wished === thumb),
  );
  if (!pushes) moveTogether(wishes);
}

/** Makes the text one that this thumb can hold. Only its neighbours are left to have their say. */
export function tidy(link: Link) {
  const { value: wanted, fault } = read(link);
  if (fault) return;
  const value = isNaN(wanted) ? link.settledValue! : link.slider.model.grid(wanted);
  correct(link, textFor(link, value));
  type(link);
}

/** The arrows of a number input must get from one legal value to the next. */
export function step(link: Link) {
  const { slider, field } = link;
  join(link);
  const wishes = wishesOf(edited);
  if (wishes[0]?.[0] !== slider) return;
  const wanted = wishes[0][1];
  wishes[0][1] = roundToward(slider, wanted, Math.sign(wanted - slider.value));
  moveTogether(wishes);
  writeNatively(field, textFor(link));
  link.stage = 'stepping';
  showValidity(link);
}

/** A text input has no arrows of its own, so we do for it what a number input does. */
export function stepText(link: Link, heading: number) {
  const { slider } = link;
  if (link.stage === 'typing') settle();
  join(link);
  moveTogether([[slider, nextValue(slider, heading)]]);
  link.stage = 'stepping';
  if (answerOf(slider) !== link.settledValue) link.change = 'owed';
  correct(link, textFor(link));
}
