import {
  beginAction,
  borrowAttribute,
  companionsOf,
  type Feature,
  idsNamedBy,
  isFixed,
  isManaged,
  keep,
  nextValue,
  setAttribute,
  type Slider,
  type Track,
  warn,
} from '../../core/feature.js';
import { reportStrays } from '../../shared/strays.js';
import { moveTogether, reachOf, resetValueOf } from '../../shared/track.js';
import { createPresses } from './press.js';

const headings = new Map([
  ['up', 1],
  ['down', -1],
  ['reset', 0],
]);

const headingOf = (button: Element) =>
  headings.get(button.getAttribute('data-range-action')?.trim().toLowerCase() ?? '');

/** `data-range-for` may list several thumbs of one track. The button moves them together. */
const thumbsOf = ({ thumbs }: Track, button: Element) =>
  thumbs.filter(({ input }) => idsNamedBy(button).includes(input.id));

/** An unanswered slider accepts a step even at its min or max, because the step answers it. */
function canMove(slider: Slider, heading: number): boolean {
  return (
    !isFixed(slider) &&
    (heading === 0 || Boolean(slider.blank) || reachOf(slider, heading) !== slider.value)
  );
}

function act(first: Slider, button: HTMLButtonElement): boolean {
  if (button.matches(':disabled') || !button.isConnected) return false;
  beginAction();
  const heading = headingOf(button)!;
  const thumbs = thumbsOf(first.track, button).filter((thumb) => !isFixed(thumb));
  return moveTogether(
    thumbs.map((thumb) => [thumb, heading ? nextValue(thumb, heading) : resetValueOf(thumb)]),
    heading ? first.model.glides : isManaged(first),
  );
}

function link(first: Slider, button: HTMLButtonElement, heading: number) {
  const { track, undo } = first;
  const thumbs = thumbsOf(track, button);
  if (thumbs[0] !== first) return;
  const presses = keep(first, button, () => createPresses(first, button, () => act(first, button)));
  // Not `disabled`: the button would lose focus as the user steps to the min or max.
  const show = (isDisabled = false) => setAttribute(button, 'aria-disabled', isDisabled && 'true');
  borrowAttribute(undo, button, 'type', 'button');
  undo.push(show);
  track.painters.push(presses.forget, () => show(!thumbs.some((thumb) => canMove(thumb, heading))));
}

/** Step and reset buttons, linked to a slider by `data-range-for`. */
export const buttons: Feature = {
  name: 'buttons',

  attach(track) {
    for (const slider of track.thumbs) {
      for (const button of companionsOf<HTMLButtonElement>(slider.input, 'button')) {
        const heading = headingOf(button);
        if (heading === undefined) warn(button, 'data-range-action', 'use up, down or reset');
        else link(slider, button, heading);
      }
    }
    reportStrays(track);
  },
};
