// Decides whose an `<output>` is, and writes what is ours to write.
import { companionsOf, idsNamedBy } from '../page/companions.js';
import { schedule, writing } from '../page/frame.js';
import { isOff } from '../page/opt-in.js';
import { borrowAttribute, keep, undoAll } from '../page/undo.js';
import { readWords, saysSomething, textNodesIn, withValues } from './output-text.js';
import { textOf } from './text.js';
import type { Slider, Steps } from './types.js';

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

function createBinding(output: Element): Binding {
  // Our React components put the value there for the server, and mark it as ours.
  const isOurs = !saysSomething(output.textContent) || output.hasAttribute('data-detent-ours');
  const firstShare: Share = isOurs ? 'all' : 'number';
  const originals = new Map<Node, string | null>();
  const undoQuiet: Steps = [];
  let share: Share = firstShare;
  let named: Slider[] = [];
  let lastText = output.textContent;
  let places: number[] | undefined;
  let shownValues: string | undefined;
  let isResetting = false;

  function write(nodes: Node[], texts: string[]) {
    nodes.forEach((node, index) => {
      if (!originals.has(node)) originals.set(node, node.nodeValue);
      if (node.nodeValue !== texts[index]) node.nodeValue = texts[index]!;
    });
    lastText = output.textContent;
  }

  function writeAll(text: string) {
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
    if (output.textContent !== lastText) handOver();
    if (share !== 'number' || !named[0]) return;
    const nodes = textNodesIn(output);
    write(nodes, withValues(nodes, named, places!));
  });

  function handOver() {
    const isUnchanged = output.textContent === lastText;
    lastText = output.textContent;
    // A reset puts the text in afresh, which is not the page's doing.
    if (isResetting) share = isUnchanged ? share : firstShare;
    else share = saysSomething(lastText) ? 'none' : 'all';
    if (share === 'none' && !named[0]?.ownsText) originals.clear();
    isResetting = false;
  }

  function paint() {
    const [low] = named as [Slider];
    if (output.textContent !== lastText) handOver();
    const values = named.map(({ value }) => value).join();
    // An output is a live region, and the input has announced the value already.
    if (share === 'none' && !low.ownsText) undoAll(undoQuiet);
    else if (!output.hasAttribute('aria-live'))
      borrowAttribute(undoQuiet, output, 'aria-live', 'off');

    if (low.ownsText || share === 'all') writeAll(textOf(low, named.at(-1)));
    else if (share === 'number') {
      let isStale = values !== shownValues;
      if (!places) ({ places, isStale } = readWords(output, named));
      if (isStale) schedule(writeNumber);
    }
    shownValues = values;
  }

  return {
    noteRewrite() {
      handOver();
      paint();
    },
    bind(sliders) {
      named = sliders;
      for (const { onReset } of named) onReset.push(() => (isResetting = true));
      named[0]!.painters.push(paint);
    },
    release(slider) {
      if (named[0] !== slider) return;
      named = [];
      bindings.delete(output);
      undoAll(undoQuiet);
      if (output.textContent !== lastText) return;
      for (const [node, text] of originals) {
        if (text === null) (node as Text).remove();
        else node.nodeValue = text;
      }
    },
  };
}

export function bindOutputs(slider: Slider) {
  for (const output of companionsOf(slider, 'output')) {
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
