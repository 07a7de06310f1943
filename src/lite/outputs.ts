// Decides whether we may write an `<output>`'s text, and writes it.
import { companionsOf, idsNamedBy } from '../core/dom/companions.js';
import { setAttribute } from '../core/dom/elements.js';
import { isOff } from '../core/dom/ranges.js';
import { borrowAttribute, type Steps, undoAll } from '../core/dom/undo.js';
import { warn } from '../core/dom/warn.js';
import { ourMark, saysSomething, textNodesIn, textsForNodes } from '../core/output/content.js';
import { bindFollower } from '../core/output/follow.js';
import { holdRoom, sampleValues } from '../core/output/room.js';
import { overwrite } from '../shared/overwrite.js';
import type { Slider } from './slider.js';
import { textOf } from './text.js';

/**
 * `undecided` means that it holds a number which may be the page's own result. We find out at the
 * first move, by whether the page writes to it.
 */
type Owner = 'us' | 'page' | 'undecided';

interface Binding {
  owner: Owner;
  firstOwner: Owner;
  /** The slider's value when we first saw the output. */
  firstValue: number;
  /** The output's text when we last checked. */
  lastText: string;
  /** The text that we last wrote. */
  ourText?: string;
  undoAriaLive: Steps;
}

/** Keyed by the output, so a binding survives when a new input takes the old one's id. */
const bindings = new WeakMap<Element, Binding>();

function firstOwnerOf(output: Element, { input, value }: Slider): Owner {
  const text = output.textContent.trim();
  if (output.hasAttribute(ourMark) || !saysSomething(text)) return 'us';
  if (!/^-?[\d.,]+$/.test(text)) return 'page';
  return [0, value, Number(input.defaultValue)].includes(Number(text)) ? 'us' : 'undecided';
}

function bindingOf(output: Element, slider: Slider): Binding {
  const { value, model } = slider;
  if (!bindings.has(output)) {
    const owner = firstOwnerOf(output, slider);
    const lastText = output.textContent;
    if (owner === 'page' && !model.ownsText)
      warn(
        output,
        'textContent',
        'detent.lite.js does not update an output with words in it; use data-range-template or detent.auto.js',
        lastText,
      );
    bindings.set(output, {
      owner,
      firstOwner: owner,
      firstValue: value,
      lastText,
      undoAriaLive: [],
    });
  }
  return bindings.get(output)!;
}

/** Writes into the text nodes, so that the page's child elements stay. */
function write(output: Element, text: string) {
  if (output.textContent === text) return;
  const nodes = textNodesIn(output);
  if (!nodes.length) output.append(text);
  textsForNodes(nodes, text).forEach((part, index) => (nodes[index]!.nodeValue = part));
}

export function paintOutput(slider: Slider, output: HTMLOutputElement, text: string) {
  const binding = bindingOf(output, slider);
  const found = output.textContent;
  // We stop writing when the page writes to an output, and start again when the page empties it or
  // restores our text. A `<font>` means that a translator changed it, not the page.
  if (found !== binding.lastText && !output.querySelector('font'))
    binding.owner = saysSomething(found) && found.trim() !== binding.ourText ? 'page' : 'us';
  if (binding.owner === 'undecided' && slider.value !== binding.firstValue) {
    // Wait, so that the page's listeners can write first.
    setTimeout(() => {
      if (binding.owner !== 'undecided') return;
      binding.owner = 'us';
      paintOutput(slider, output, textOf(slider));
    });
  }
  const { ownsText } = slider.model;
  const isOurs = binding.owner === 'us' || ownsText;
  if (ownsText) overwrite(output, text, [slider], () => write(output, text));
  else if (isOurs) write(output, text);
  setAttribute(output, ourMark, isOurs);
  // An output is a live region, but screen readers already announce the input's value.
  if (!isOurs) undoAll(binding.undoAriaLive);
  else if (!output.hasAttribute('aria-live'))
    borrowAttribute(binding.undoAriaLive, output, 'aria-live', 'off');
  if (isOurs) binding.ourText = text;
  binding.lastText = output.textContent;
}

/**
 * A form reset restores an output's default text, but that does not count as the page writing to
 * it.
 */
export function noteReset(slider: Slider) {
  for (const output of slider.outputs) {
    const binding = bindingOf(output, slider);
    if (output.textContent !== binding.lastText) binding.owner = binding.firstOwner;
    binding.lastText = output.textContent;
  }
}

/** Empties the output, which would otherwise keep showing an old value. */
export function releaseOutput(output: Element) {
  if (output.hasAttribute(ourMark)) write(output, '');
}

export function bindOutputs(slider: Slider) {
  const { input, model, undo } = slider;
  slider.follower = bindFollower(undo, input);
  // An output that also names other inputs holds the page's own calculation.
  slider.outputs = companionsOf<HTMLOutputElement>(input, 'output').filter(
    (output) => idsNamedBy(output).length === 1 && !isOff(output),
  );
  const sampleTexts = () =>
    sampleValues(model, model.curve).map((value) => textOf({ model, value }));
  for (const output of slider.outputs) {
    if (model.ownsText || bindingOf(output, slider).owner === 'us')
      holdRoom(undo, output, sampleTexts);
  }
}
