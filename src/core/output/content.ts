// Writes to an `<output>`'s text nodes, detects writes by others, and restores the original text.

/**
 * Marks an output that we write. It is empty if all of the text is ours, and otherwise lists the values
 * in the page's text. It survives in cloned markup, and our React components render it on a server.
 */
export const ourMark = 'data-detent-ours';

/** How the text has changed since we last checked. */
export type Change = 'none' | 'emptied' | 'translated' | 'rewritten';

export function textNodesIn(node: Node): Node[] {
  if (node.nodeType === node.TEXT_NODE) return [node];
  const found = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    found.push(...textNodesIn(child));
  }
  return found;
}

/** False for empty text, and for a placeholder made of dashes, dots or question marks. */
export const saysSomething = (text: string | null) => /[^\s?._…–—−-]/.test(text!);

/**
 * Returns one text per node: the first non-blank node gets all of `text`, and the others are
 * emptied.
 */
export function textsForNodes(nodes: Node[], text: string): string[] {
  const home = nodes.find((node) => node.nodeValue!.trim()) ?? nodes.at(-1);
  return nodes.map((node) => (node === home ? text : ''));
}

/** `wasOurs` means that we wrote the existing text, as in cloned markup. */
export function createContent(output: HTMLOutputElement, wasOurs: boolean) {
  /** Each node's text before we wrote to it, or `null` if we created the node. */
  const originals = new Map<Node, string | null>();
  let lastText = output.textContent;
  const hasChanged = () => output.textContent !== lastText;

  /** `texts` has one text for each node. */
  function write(texts: string[], nodes = textNodesIn(output)) {
    nodes.forEach((node, index) => {
      if (!originals.has(node)) originals.set(node, node.nodeValue);
      if (node.nodeValue !== texts[index]) node.nodeValue = texts[index]!;
    });
    lastText = output.textContent;
  }

  /** Puts all of the text into one node, so that the page's child elements stay. */
  function replace(text: string) {
    const nodes = textNodesIn(output);
    if (nodes.length === 0) {
      nodes.push(output.appendChild(new Text()));
      originals.set(nodes[0]!, null);
    }
    write(textsForNodes(nodes, text), nodes);
  }

  const isOurNode = (node: Node) =>
    originals.get(node) === null || (wasOurs && originals.has(node));

  /**
   * Translators wrap text in `<font>`, or edit the existing text node. In Firefox, setting
   * `output.value` also edits the node, but then `defaultValue` keeps the old text.
   */
  const isTranslated = () =>
    output.querySelector('font') !== null ||
    (output.defaultValue === lastText && textNodesIn(output).every(isOurNode));

  /** Returns each change only once. */
  function takeChange(): Change {
    if (!hasChanged()) return 'none';
    lastText = output.textContent;
    if (!saysSomething(lastText)) return 'emptied';
    return isTranslated() ? 'translated' : 'rewritten';
  }

  function restore() {
    if (hasChanged()) return;
    for (const [node, text] of originals) {
      if (text === null) (node as Text).remove();
      else node.nodeValue = text;
    }
  }

  /** After `disown` the text belongs to the page, so `restore` leaves it. */
  return { write, replace, hasChanged, takeChange, restore, disown: () => originals.clear() };
}
