// No event follows a form's reset, yet a script may read the form straight after it. So we take
// the sliders to their defaults just before, and see to it that the browser then agrees.
import { isLive, slidersIn } from '../slider/registry.js';
import type { Slider, Steps } from '../slider/types.js';
import { sync, writeNatively } from '../slider/value.js';
import { afterPage } from './after-page.js';
import { companionsOf } from './companions.js';
import { schedule, writing } from './frame.js';
import { borrowAttribute, undoAll } from './undo.js';
import { quietly } from './watch.js';

const borrowedDefaults: Steps = [];

export function syncSoon(affected: Slider[]) {
  schedule(
    writing(() => {
      quietly(() => undoAll(borrowedDefaults));
      affected.filter(isLive).forEach(sync);
    }),
  );
}

/** A default that is no legal value, or that a linked field lacks, is lent for the reset. */
function lendDefault(control: HTMLInputElement, unaided: string) {
  if (control.value !== unaided) borrowAttribute(borrowedDefaults, control, 'value', control.value);
}

function resetEarly(affected: Slider[]) {
  undoAll(borrowedDefaults);
  const unaided = affected.map((slider) => {
    writeNatively(slider.input, slider.input.defaultValue);
    slider.asked = Number(slider.input.value);
    slider.isDirty = false;
    for (const reset of slider.onReset) reset();
    return slider.input.value;
  });
  affected.forEach(sync);
  affected.forEach((slider, index) => {
    slider.asked = undefined;
    lendDefault(slider.input, unaided[index]!);
    for (const field of companionsOf<HTMLInputElement>(slider, 'input')) {
      lendDefault(field, field.defaultValue);
    }
  });
  syncSoon(affected);
}

export function onReset(event: Event) {
  const form = event.target as HTMLFormElement;
  if (!form.elements) return;
  afterPage(event, () => {
    if (!event.defaultPrevented) quietly(() => resetEarly(slidersIn(form.elements)));
  });
  // Our turn may not come.
  syncSoon(slidersIn(form.elements));
}
