// Setting `input.value` fires no event and changes no attribute, so we wrap the input's setters.
import { advance } from '../slider/gesture.js';
import { sliders } from '../slider/registry.js';
import type { Slider } from '../slider/types.js';
import { afterStep, isSyncing, sync, writeNatively } from '../slider/value.js';
import { interceptor } from '../dom/intercept.js';
import { catchUp, revisitStale } from './watch.js';

const asking = new Set<Slider>();

/**
 * Runs once the page's script has ended. It may have changed the bounds after setting the value.
 */
function forgetAsked() {
  revisitStale();
  for (const slider of asking) slider.asked = undefined;
  asking.clear();
}

export const followScripts = interceptor(
  ['value', 'valueAsNumber', 'stepUp', 'stepDown'],
  (proceed, input, name, given) => {
    if (isSyncing) return proceed();
    // Apply pending attribute changes first: the script may just have set `min` or `max` for this
    // value.
    catchUp(sliders.get(input)!.model.inputs);
    const slider = sliders.get(input);
    if (slider?.model.refuses?.(given)) return;
    proceed();
    if (!slider) return;
    const isStep = name.startsWith('step');
    const number = isStep ? afterStep(slider) : parseFloat(String(given));
    // The browser cannot read an ISO date or a choice's value, so we parse those.
    const isText = !isStep && isNaN(Number(given));
    const wanted = isText ? slider.model.parse(String(given)) : number;
    if (!isNaN(wanted) && (isStep || isText)) writeNatively(input, wanted);
    if (!asking.size) queueMicrotask(forgetAsked);
    asking.add(slider);
    slider.asked = isFinite(wanted) ? wanted : Number(input.value);
    advance(slider, 'write');
    sync(slider.track);
  },
);
