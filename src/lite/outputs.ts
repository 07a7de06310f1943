// Decides whether an `<output>` is ours to write, and writes it.
import { companionsOf, idsNamedBy } from '../core/dom/companions.js';
import { setAttribute } from '../core/dom/elements.js';
import { isOff } from '../core/dom/ranges.js';
import { borrowAttribute, type Steps, undoAll } from '../core/dom/undo.js';
import { warn } from '../core/dom/warn.js';
import { ourMark, saysSomething, textNodesIn, textsForNodes } from '../core/output/content.js';
import { bindFollower } from '../core/output/follow.js';
import { overwrite } from '../core/output/overwrite.js';
import { holdRoom, sampleValues } from '../core/output/room.js';
import type { Slider } from './slider.js';
import { textOf } from './text.js';

/** `undecided`: it holds a number that may be the page's own result. The first move shows whether it is. */
type Owner = 'us' | 'page' | 'undecided';

interface Binding {
  owner: Owner;
  firstOwner: Owner;
  /** The slider's value when the output had its first text. */
  firstValue: number;
  /** The output's text when we last looked. */
  lastText: string;
  /** The text that we last wrote. */
  ourText?: string;
  undoAriaLive: Steps;
}

/** A binding belongs to its output, so it passes on when a new input takes the old one's id. */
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
  // The page takes an output by writing to it, and gives it back by emptying it or restoring our text.
  // Translators add a `<font>`.
  if (found !== binding.lastText && !output.querySelector('font'))
    binding.owner = saysSomething(found) && found.trim() !== binding.ourText ? 'page' : 'us';
  if (binding.owner === 'undecided' && slider.value !== binding.firstValue) {
    // The page's listeners have their turn to write first.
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
  // An output is a live region, and the input has announced the value already.
  if (!isOurs) undoAll(binding.undoAriaLive);
  else if (!output.hasAttribute('aria-live'))
    borrowAttribute(binding.undoAriaLive, output, 'aria-live', 'off');
  if (isOurs) binding.ourText = text;
  binding.lastText = output.textContent;
}

/** A reset puts an output's default text back, which is not the page's doing. */
export function noteReset(slider: Slider) {
  for (const output of slider.outputs) {
    const binding = bindingOf(output, slider);
    if (output.textContent !== binding.lastText) binding.owner = binding.firstOwner;
    binding.lastText = output.textContent;
  }
}

/** No text is better than one that has stopped following. */
export function releaseOutput(output: Element) {
  if (output.hasAttribute(ourMark)) write(output, '');
}

export function bindOutputs(slider: Slider) {
  const { input, model, undo } = slider;
  slider.follower = bindFollower(undo, input);
  // One that names other inputs too is the page's own sum.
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
