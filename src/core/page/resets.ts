// No event follows a form's reset, yet a script may read the form straight after it. So we take
// the sliders to their defaults just before, and see to it that the browser then agrees.
import { isLive, slidersIn } from '../slider/registry.js';
import { advance } from '../slider/gesture.js';
import type { Slider } from '../slider/types.js';
import { sync, writeNatively } from '../slider/value.js';
import { afterPage } from '../dom/after-page.js';
import { builtIn } from '../dom/elements.js';
import { schedule, writing } from '../dom/frame.js';
import { borrowAttribute, type Steps, undoAll } from '../dom/undo.js';
import { quietly } from './watch.js';

const borrowedDefaults: Steps = [];

export function syncSoon(affected: Slider[]) {
  schedule(
    writing(() => {
      quietly(() => undoAll(borrowedDefaults));
      for (const { track } of affected.filter(isLive)) sync(track);
    }),
  );
}

/** A default that is no legal value, or that a mirror lacks, is lent for the reset. */
function lendDefault(control: HTMLInputElement, unaided: string) {
  if (control.value === unaided) return;
  const undo: Steps = [];
  borrowAttribute(undo, control, 'value', control.value);
  // After a reset an input follows its default, which must not move it when that is given back.
  borrowedDefaults.push(() => {
    const { value } = control;
    undoAll(undo);
    if (control.value !== value) writeNatively(control, value);
  });
}

function takeToDefault(slider: Slider): string {
  writeNatively(slider.input, slider.input.defaultValue);
  const { value } = slider.input;
  advance(slider, 'reset');
  for (const reset of slider.model.onReset) reset();
  slider.asked = Number(slider.input.value);
  return value;
}

/** An event that a script has made is no reset, though Firefox would go on to reset the inputs. */
function prepare(affected: Slider[], isReset: boolean) {
  undoAll(borrowedDefaults);
  const unaided = affected.map((slider) =>
    isReset ? takeToDefault(slider) : slider.input.defaultValue,
  );
  for (const { track } of affected) sync(track);
  affected.forEach((slider, index) => {
    slider.asked = undefined;
    lendDefault(slider.input, unaided[index]!);
    for (const mirror of slider.track.mirrors) lendDefault(mirror, mirror.defaultValue);
  });
  syncSoon(affected);
}

export function onReset(event: Event) {
  const { elements } = builtIn(event.target as HTMLFormElement);
  if (!elements) return;
  // happy-dom leaves `isTrusted` out.
  const isReset = event.isTrusted !== false;
  afterPage(event, () => {
    if (!event.defaultPrevented) quietly(() => prepare(slidersIn(elements), isReset));
  });
  // Our turn may not come.
  syncSoon(slidersIn(elements));
}
