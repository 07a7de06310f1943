// No event follows a form's reset, yet a script may read the form straight after it. So we take
// the sliders to their defaults just before, and see to it that the browser then agrees.
import { isLive, slidersIn } from '../slider/registry.js';
import { advance } from '../slider/gesture.js';
import type { Slider } from '../slider/types.js';
import { sync, writeNatively } from '../slider/value.js';
import { afterPage } from '../dom/after-page.js';
import { builtIn, findAll } from '../dom/elements.js';
import { schedule, writing } from '../dom/frame.js';
import { rangeInputs } from '../dom/ranges.js';
import { borrowAttribute, type Steps, undoAll } from '../dom/undo.js';
import { liveRoots, quietly } from './watch.js';

const borrowedDefaults: Steps = [];

/** `mayBeReset`: a value that has changed by then is the work of a reset which sent no event. */
function syncSoon(affected: Slider[], mayBeReset = false) {
  schedule(
    writing(() => {
      quietly(() => undoAll(borrowedDefaults));
      const live = affected.filter(isLive);
      const changed = live.filter(({ input, value }) => Number(input.value) !== value);
      if (mayBeReset) changed.forEach(takeToDefault);
      for (const { track } of live) sync(track);
    }),
  );
}

/**
 * Sets the `value` attribute for the moment, so that the browser's reset lands on the value that the
 * control has now. Its own default may be no legal value, or missing, as in a mirror.
 */
function lendDefault(control: HTMLInputElement, browserDefault: string) {
  if (control.value === browserDefault) return;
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
  return value;
}

/** An event that a script has made is no reset, though Firefox would go on to reset the inputs. */
function prepare(affected: Slider[], isReset: boolean) {
  undoAll(borrowedDefaults);
  const browserDefaults = affected.map((slider) =>
    isReset ? takeToDefault(slider) : slider.input.defaultValue,
  );
  if (isReset) for (const slider of affected) slider.asked = Number(slider.input.value);
  for (const { track } of affected) sync(track);
  affected.forEach((slider, index) => {
    slider.asked = undefined;
    lendDefault(slider.input, browserDefaults[index]!);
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

/**
 * Just after this event the browser puts back the values of a page that is visited again. Where it
 * has kept the page, WebKit resets a form with `autocomplete="off"` instead, in a task that may come
 * after the next frame or the next timer.
 */
export function onPageShow({ persisted }: PageTransitionEvent) {
  const syncAll = () =>
    syncSoon(slidersIn(liveRoots().flatMap((root) => findAll(root, rangeInputs))), persisted);
  syncAll();
  if (persisted) schedule(writing(() => setTimeout(syncAll)));
}
