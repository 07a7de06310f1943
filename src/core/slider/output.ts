// Decides whose an `<output>` is, and writes what is ours to write.
import { companionsOf, idsNamedBy } from '../dom/companions.js';
import { setAttribute } from '../dom/elements.js';
import { schedule, writing } from '../dom/frame.js';
import { isOff } from '../dom/ranges.js';
import { borrowAttribute, keep, type Steps, undoAll } from '../dom/undo.js';
import { holdRoom } from './output-room.js';
import { learnWording, saysSomething, textNodesIn } from './output-text.js';
import { textOf } from './text.js';
import type { Slider } from './types.js';

/**
 * On an output that we write: empty if all of its text is ours, else the values that its words show.
 * It tells us so in a copy of the markup, and in the HTML that our React components give a server.
 */
const mark = 'data-detent-ours';

/** We write all of the text, only the number in the page's words, or nothing. */
type Share = 'all' | 'number' | 'none';

interface Binding {
  bind(named: Slider[]): void;
  noteRewrite(): void;
  release(slider: Slider): void;
}

/** A binding belongs to its output, so it passes on when a new input takes the old one's id. */
const bindings = new WeakMap<Element, Binding>();

/** Someone else has replaced the content of this output. */
export const noteRewrite = (output: Element) => bindings.get(output)?.noteRewrite();

function createBinding(output: HTMLOutputElement): Binding {
  const firstMark = output.getAttribute(mark);
  const firstShare: Share =
    firstMark === '' || !saysSomething(output.textContent) ? 'all' : 'number';
  /** The text that each node had before we wrote to it; `null` for one that we made. */
  const originals = new Map<Node, string | null>();
  const undoQuiet: Steps = [];
  let share: Share = firstShare;
  let named: Slider[] = [];
  let lastText = output.textContent;
  /** Our own wording, before any translator's. */
  let ourText: string | undefined;
  let reword: (() => string[]) | undefined;
  let shownValues = firstMark ?? '';
  let isResetting = false;

  const valuesNow = () => named.map(({ value }) => value).join();

  function write(nodes: Node[], texts: string[]) {
    nodes.forEach((node, index) => {
      if (!originals.has(node)) originals.set(node, node.nodeValue);
      if (node.nodeValue !== texts[index]) node.nodeValue = texts[index]!;
    });
    lastText = output.textContent;
  }

  function writeAll(text: string) {
    if (text === ourText) return;
    ourText = text;
    const nodes = textNodesIn(output);
    if (!nodes[0]) {
      nodes.push(output.appendChild(new Text()));
      originals.set(nodes[0]!, null);
    }
    const home = nodes.find((node) => node.nodeValue!.trim()) ?? nodes.at(-1);
    const texts = nodes.map((node) => (node === home ? text : ''));
    write(nodes, texts);
  }

  // This waits for the frame, to give the page its turn first.
  const writeNumber = writing(() => {
    if (output.textContent !== lastText && named[0]) paint();
    if (share !== 'number' || !named[0] || !reword) return;
    write(textNodesIn(output), reword());
    setAttribute(output, mark, (shownValues = valuesNow()));
  });

  /** The words may show what we last wrote, the value, or a default that has been replaced since. */
  function readWords() {
    const defaults = named.map(({ input, min, max }) => input.defaultValue || (min + max) / 2);
    for (const values of [shownValues, valuesNow(), defaults.join()]) {
      if (!values) continue;
      reword = learnWording(textNodesIn(output), named, values.split(',').map(Number));
      if (reword) return void (shownValues = values);
    }
    share = 'none';
  }

  const isOurNode = (node: Node) =>
    originals.get(node) === null || (firstMark === '' && originals.has(node));

  /**
   * Translators wrap text in `<font>`, or change the text of the node that they find. So does a
   * page's `output.value` in Firefox, but that leaves the default value behind.
   */
  const isTranslated = () =>
    output.querySelector('font') ??
    (output.defaultValue === lastText && textNodesIn(output).every(isOurNode));

  function handOver() {
    const isUnchanged = output.textContent === lastText;
    lastText = output.textContent;
    // Words that we wrote, such as "100 of 100", may no longer tell which number is the value.
    if (!isUnchanged || reword?.().length !== textNodesIn(output).length) reword = undefined;
    const isEmptied = !saysSomething(lastText);
    if (isResetting || isEmptied || !(isUnchanged || isTranslated())) {
      ourText = undefined;
      // A reset puts the text in afresh, which is not the page's doing.
      if (isResetting) share = isUnchanged ? share : firstShare;
      else share = isEmptied ? 'all' : 'none';
    }
    if (share === 'none' && !named[0]?.ownsText) originals.clear();
    isResetting = false;
  }

  function paint() {
    const [low] = named as [Slider];
    if (output.textContent !== lastText) handOver();
    if (share === 'number' && !low.ownsText && !reword) readWords();
    const now = low.ownsText ? 'all' : share;
    setAttribute(output, mark, now === 'number' ? shownValues : now === 'all');
    // An output is a live region, and the input has announced the value already.
    if (now === 'none') undoAll(undoQuiet);
    else if (!output.hasAttribute('aria-live'))
      borrowAttribute(undoQuiet, output, 'aria-live', 'off');

    if (now === 'all') writeAll(textOf(low, named.at(-1)));
    else if (now === 'number' && shownValues !== valuesNow()) schedule(writeNumber);
  }

  return {
    noteRewrite() {
      handOver();
      paint();
    },
    bind(sliders) {
      if (sliders.some((slider, index) => slider !== named[index])) reword = undefined;
      named = sliders;
      for (const { onReset } of named) onReset.push(() => (isResetting = true));
      named[0]!.painters.push(paint);
      if (share === 'all' || named[0]!.ownsText) holdRoom(output, named);
    },
    release(slider) {
      if (named[0] !== slider) return;
      named = [];
      bindings.delete(output);
      undoAll(undoQuiet);
      setAttribute(output, mark, firstMark);
      if (output.textContent !== lastText) return;
      for (const [node, text] of originals) {
        if (text === null) (node as Text).remove();
        else node.nodeValue = text;
      }
    },
  };
}

export function bindOutputs(slider: Slider) {
  for (const output of companionsOf<HTMLOutputElement>(slider, 'output')) {
    const ids = idsNamedBy(output);
    const named = slider.peers.filter((peer) => ids.includes(peer.input.id));
    // One that names inputs beyond this track is the page's own sum.
    if (named.length < ids.length || named[0] !== slider || isOff(output)) continue;
    const binding = bindings.get(output) ?? createBinding(output);
    bindings.set(output, binding);
    binding.bind(named);
    keep(slider, output, () => ({ remove: () => bindings.get(output)?.release(slider) }));
  }
}
