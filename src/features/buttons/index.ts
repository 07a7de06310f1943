import {
  borrowAttribute,
  companionsOf,
  constrain,
  type Feature,
  isFixed,
  isManaged,
  keep,
  move,
  setAttribute,
  type Slider,
  warn,
} from '../../core/feature.js';
import { nudge } from '../../shared/nudge.js';
import { reportStrays } from '../../shared/strays.js';
import { reachOf, resetValueOf } from '../../shared/track.js';
import { createPresses } from './press.js';

const headings = new Map([
  ['up', 1],
  ['down', -1],
  ['reset', 0],
]);

const headingOf = (button: Element) =>
  headings.get(button.getAttribute('data-range-action')?.trim().toLowerCase() ?? '');

/** An unanswered slider takes a press at its end too, as it takes a key. */
function canMove(slider: Slider, heading: number): boolean {
  if (isFixed(slider)) return false;
  if (!heading || slider.blank) return true;
  return reachOf(slider, heading) !== slider.value;
}

function act(slider: Slider, button: HTMLButtonElement): boolean {
  const heading = headingOf(button)!;
  if (button.matches(':disabled') || !button.isConnected || !canMove(slider, heading)) return false;
  if (heading) return nudge(slider, heading);
  return move(slider, constrain(slider, resetValueOf(slider)), { glide: isManaged(slider) });
}

function link(slider: Slider, button: HTMLButtonElement, heading: number) {
  const { undo } = slider;
  const presses = keep(slider, button, () =>
    createPresses(slider, button, () => act(slider, button)),
  );
  // `disabled` would take the focus away from someone who has stepped to the end.
  const show = (isDisabled = false) => setAttribute(button, 'aria-disabled', isDisabled && 'true');
  borrowAttribute(undo, button, 'type', 'button');
  undo.push(show);
  slider.track.painters.push(presses.forget, () => show(!canMove(slider, heading)));
}

/** Buttons that step or reset a slider, linked by `data-range-for`. */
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
