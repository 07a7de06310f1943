// Finds an input's companions: the outputs, linked inputs and buttons that refer to its id. A query
// per input would be quadratic, so each root has an index, which the MutationObserver keeps up to
// date.
import { builtIn, findAll } from './elements.js';
import { type Steps, undoAll } from './undo.js';
import { warn } from './warn.js';

export const companions = 'output,[data-range-for]';

const indexes = new WeakMap<Node, Map<string, Set<Element>>>();

export function idsNamedBy(companion: Element): string[] {
  const ids = companion.getAttribute('data-range-for') ?? companion.getAttribute('for');
  return ids?.match(/\S+/g) ?? [];
}

export function forgetCompanions(root: Node) {
  indexes.delete(root);
}

/** For each companion, the steps that remove it from its index. */
const entries = new WeakMap<Element, Steps>();

/**
 * Moves a companion to the index of its current root. Its old root may no longer be reachable from
 * it.
 */
export function indexCompanion(companion: Element) {
  const index = indexes.get(companion.getRootNode());
  const undo = entries.get(companion) ?? [];
  entries.set(companion, undo);
  undoAll(undo);
  if (!index) return;
  for (const id of idsNamedBy(companion)) {
    const named = index.get(id) ?? new Set();
    index.set(id, named.add(companion));
    undo.push(() => {
      if (named.delete(companion) && named.size === 0) index.delete(id);
    });
  }
}

export function byId(root: Node, id: string): Element | null {
  const scope = builtIn(root) as Partial<Document> & ParentNode;
  if (scope.getElementById) return scope.getElementById(id);
  return findAll(root, '[id]').find((element) => element.id === id) ?? null;
}

export function companionsOf<Found extends Element>(input: Element, tag: string): Found[] {
  const root = input.getRootNode();
  if (!indexes.has(root)) {
    indexes.set(root, new Map());
    findAll(root, companions).forEach(indexCompanion);
  }
  const { id } = input;
  // As with `<label for>`, a duplicate id refers to the first element that has it.
  const isFirst = !id || byId(root, id) === input;
  if (!isFirst) {
    warn(input, 'id', 'an earlier element has the same id; give each element its own');
    return [];
  }
  const named = indexes.get(root)!.get(id) ?? [];
  return [...named].filter((one) => one.localName === tag && one.getRootNode() === root) as Found[];
}
