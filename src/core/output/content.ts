// The text nodes of an `<output>`: writes to them, notices when someone else has, and gives them back.

/**
 * Marks an output that we write. It is empty if all of the text is ours, and otherwise lists the values
 * in the page's text. It survives in cloned markup, and our React components render it on a server.
 */
export const ourMark = 'data-detent-ours';

/** What has become of the text since we last looked. */
export type Change = 'none' | 'emptied' | 'translated' | 'rewritten';

export function textNodesIn(node: Node): Node[] {
  if (node.nodeType === node.TEXT_NODE) return [node];
  const found = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    found.push(...textNodesIn(child));
  }
  return found;
}

/** Text of dashes, dots or question marks is a placeholder, and as good as none. */
export const saysSomething = (text: string | null) => /[^\s?._…–—−-]/.test(text!);

/** One text for each node: the first that shows something gets all of it. */
export function textsForNodes(nodes: Node[], text: string): string[] {
  const home = nodes.find((node) => node.nodeValue!.trim()) ?? nodes.at(-1);
  return nodes.map((node) => (node === home ? text : ''));
}

/** `wasOurs`: the text that is there already is from us, as in a copy of the markup. */
export function createContent(output: HTMLOutputElement, wasOurs: boolean) {
  /** The text that each node had before we wrote to it; `null` for one that we made. */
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
   * Translators wrap text in `<font>`, or change the text of the node that they find. So does a
   * page's `output.value` in Firefox, but that leaves the default value behind.
   */
  const isTranslated = () =>
    output.querySelector('font') !== null ||
    (output.defaultValue === lastText && textNodesIn(output).every(isOurNode));

  /** Each change is told once. */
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

  /** `disown`: the text is the page's from now on, so there is nothing to give back. */
  return { write, replace, hasChanged, takeChange, restore, disown: () => originals.clear() };
}
