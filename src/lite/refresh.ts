// A slider's lifecycle: it is enhanced, refreshed any number of times, and released.
import { companionsOf } from '../core/dom/companions.js';
import { isUnder, setAttribute } from '../core/dom/elements.js';
import { isOff, isRange } from '../core/dom/ranges.js';
import { undoAll } from '../core/dom/undo.js';
import { asksForUs } from '../core/page/opt-in.js';
import { type Model, readModel } from './model.js';
import { bindOutputs, releaseOutput } from './outputs.js';
import { removeScale, showScale } from './scale.js';
import { isSupported } from './settings.js';
import { belongsToFullScript, type Slider, sliders } from './slider.js';
import { holdThumb, setValue } from './value.js';

/** The nodes that `observe` was called on. */
export const observed = new WeakSet<Node>();

function createSlider(input: HTMLInputElement, model: Model): Slider {
  // Cloned or restored markup already has our `aria-valuetext` and our scale.
  const hasOurText = input.matches('[data-range-ready]:not([data-detent-page-spoken])');
  while (input.nextElementSibling?.localName === 'range-scale') input.nextElementSibling.remove();
  for (const name of ['data-range-dragging', 'data-detent-room']) setAttribute(input, name);
  const slider = {
    input,
    model,
    value: 0,
    position: 0,
    spoken: hasOurText ? input.getAttribute('aria-valuetext') : undefined,
    outputs: [],
    undo: [],
    undoRoom: [],
  };
  sliders.set(input, slider);
  return slider;
}

function release(slider: Slider) {
  const { input } = slider;
  sliders.delete(input);
  holdThumb(slider);
  removeScale(slider);
  // The full script has replaced our attributes and texts with its own, so leave them.
  if (belongsToFullScript(input)) return;
  undoAll(slider.undo);
  // A removed input finds no outputs, so they keep their text for a new input with the same id.
  for (const output of companionsOf(input, 'output')) releaseOutput(output);
  for (const name of ['data-range-ready', 'data-detent-managed']) setAttribute(input, name);
  if (input.getAttribute('aria-valuetext') === slider.spoken) setAttribute(input, 'aria-valuetext');
}

const claimKey = Symbol.for('detent.lite');

/** A page may load this script twice. The first copy to see an input keeps it. */
function claim(input: Element & { [claimKey]?: object }): boolean {
  input[claimKey] ??= sliders;
  return input[claimKey] === sliders;
}

function isWanted(input: Element): input is HTMLInputElement {
  if (!isRange(input) || isOff(input) || belongsToFullScript(input)) return false;
  return asksForUs(input) && isUnder(input, (node) => observed.has(node)) && claim(input);
}

const linkedControlOf = (input: Element) =>
  companionsOf(input, 'input')[0] ?? companionsOf(input, 'button')[0];

function update(input: HTMLInputElement) {
  const model = readModel(input);
  const slider = sliders.get(input) ?? createSlider(input, model);
  undoAll(slider.undo);
  slider.model = model;
  slider.value = model.grid(Number(input.value));
  setAttribute(input, 'data-range-ready', true);
  setAttribute(input, 'data-detent-managed', model.snaps);
  bindOutputs(slider);
  showScale(slider);
  setValue(slider);
}

/** Enhances an input, updates it from its markup, or releases it. Dispatches no event. */
export function refresh(input: Element) {
  let isEnhanced = false;
  try {
    if (!isWanted(input) || !isSupported(input, linkedControlOf(input))) return;
    update(input);
    isEnhanced = true;
  } finally {
    // This also runs after an error, so that the input is left native and not half enhanced.
    const slider = sliders.get(input);
    if (slider && !isEnhanced) release(slider);
  }
}
