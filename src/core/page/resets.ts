// No event fires after a form reset, yet a script may read the form straight away. So we move the
// sliders to their defaults just before the reset, and make the browser's reset end at the same
// values.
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

/** With `mayBeReset`, a changed value is treated as a form reset that fired no event. */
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
 * Temporarily sets the `value` attribute to the current value, so that the browser's reset keeps
 * it. The real default may not be an allowed value, and a linked input may have none.
 */
function lendDefault(control: HTMLInputElement, browserDefault: string) {
  if (control.value === browserDefault) return;
  const undo: Steps = [];
  borrowAttribute(undo, control, 'value', control.value);
  // After a reset the value follows the attribute, so restoring the attribute could move it.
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

/**
 * `isReset` is false for a synthetic `reset` event. That must change nothing, but Firefox would
 * reset the inputs.
 */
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
  // happy-dom's events have no `isTrusted`.
  const isReset = event.isTrusted !== false;
  afterPage(event, () => {
    if (!event.defaultPrevented) quietly(() => prepare(slidersIn(elements), isReset));
  });
  // A page's listener may stop this event, so schedule a fallback.
  syncSoon(slidersIn(elements));
}

/**
 * After Back or Forward, the browser restores form values just after `pageshow`. For a page from
 * its back/forward cache, WebKit instead resets forms with `autocomplete="off"`, possibly after the
 * next frame or timer, so we check twice.
 */
export function onPageShow({ persisted }: PageTransitionEvent) {
  const syncAll = () =>
    syncSoon(slidersIn(liveRoots().flatMap((root) => findAll(root, rangeInputs))), persisted);
  syncAll();
  if (persisted) schedule(writing(() => setTimeout(syncAll)));
}
