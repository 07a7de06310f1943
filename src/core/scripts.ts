// A script's write sends no event and changes no attribute, so the input itself has to tell us.
import { interceptor } from './intercept.js';
import { afterStep } from './native.js';
import { sliders } from './registry.js';
import { isSyncing, sync } from './value.js';
import { catchUp } from './watch.js';

export const followScripts = interceptor(
  ['value', 'valueAsNumber', 'stepUp', 'stepDown'],
  (proceed, input, name, given) => {
    if (isSyncing) return proceed();
    // The value may be meant for bounds that the script has only just set.
    catchUp(sliders.get(input)!.peers.map((peer) => peer.input));
    proceed();
    const slider = sliders.get(input);
    if (!slider) return;
    // The browser takes ISO text for no number at all.
    const parsed = typeof given === 'string' && isNaN(+given) ? slider.parse(given) : NaN;
    const wanted = name.startsWith('step') ? afterStep(slider) : parsed;
    if (isNaN(wanted)) sync(slider);
    else input.valueAsNumber = wanted;
  },
);
