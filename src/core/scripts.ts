// A script's write sends no event and changes no attribute, so the input itself has to tell us.
import { intercept } from './intercept.js';
import { afterStep } from './native.js';
import { sliders } from './registry.js';
import type { Slider } from './types.js';
import { isSyncing, sync } from './value.js';
import { catchUp } from './watch.js';

export function followScripts(slider: Slider) {
  const { input } = slider;
  for (const name of ['value', 'valueAsNumber', 'stepUp', 'stepDown']) {
    const undo = intercept(input, name, (proceed, given) => {
      // The value may be meant for bounds that the script has only just set.
      if (!isSyncing) catchUp(slider.peers.map((peer) => peer.input));
      proceed();
      if (isSyncing || sliders.get(input) !== slider) return;
      // The browser takes ISO text for no number at all.
      const parsed = typeof given === 'string' && isNaN(+given) ? slider.parse(given) : NaN;
      const wanted = name.startsWith('step') ? afterStep(slider) : parsed;
      if (isNaN(wanted)) sync(slider);
      else input.valueAsNumber = wanted;
    });
    slider.undoAtEnd.push(undo);
  }
}
