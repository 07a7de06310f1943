// A script's write sends no event and changes no attribute, so the input itself has to tell us.
import { advance } from '../slider/gesture.js';
import { sliders } from '../slider/registry.js';
import type { Slider } from '../slider/types.js';
import { afterStep, isSyncing, sync, writeNatively } from '../slider/value.js';
import { interceptor } from '../dom/intercept.js';
import { catchUp, revisitStale } from './watch.js';

const asking = new Set<Slider>();

/** The script has ended, and may have changed bounds after its last write to a value. */
function forgetAsked() {
  revisitStale();
  for (const slider of asking) slider.asked = undefined;
  asking.clear();
}

export const followScripts = interceptor(
  ['value', 'valueAsNumber', 'stepUp', 'stepDown'],
  (proceed, input, name, given) => {
    if (isSyncing) return proceed();
    // The value may be meant for bounds that the script has only just set.
    catchUp(sliders.get(input)!.model.inputs);
    const slider = sliders.get(input);
    if (slider?.model.refuses?.(given)) return;
    proceed();
    if (!slider) return;
    const isStep = name.startsWith('step');
    const number = isStep ? afterStep(slider) : parseFloat(String(given));
    // The browser takes ISO text or a word for no number at all.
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
