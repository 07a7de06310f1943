// Finds the outputs and fields that name an input. A query for each input would make mounting
// quadratic, so each root has an index, which the DOM watcher keeps true.
import { findAll } from './dom.js';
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

export function indexCompanion(root: Node, companion: Element, ids = idsNamedBy(companion)) {
  const index = indexes.get(root);
  if (!index) return;
  for (const id of ids) {
    const named = index.get(id) ?? new Set();
    if (companion.getRootNode() === root) named.add(companion);
    else named.delete(companion);
    if (named.size) index.set(id, named);
    else index.delete(id);
  }
}

export function byId(root: Node, id: string): Element | null {
  const scope = root as Partial<Document> & ParentNode;
  if (scope.getElementById) return scope.getElementById(id);
  return findAll(scope, '[id]').find((element) => element.id === id) ?? null;
}

export function companionsOf<Found extends Element>(
  { input, root }: { input: Element; root: Node },
  tag: string,
): Found[] {
  if (!indexes.has(root)) {
    indexes.set(root, new Map());
    for (const companion of findAll(root, companions)) indexCompanion(root, companion);
  }
  const { id } = input;
  // As for labels, an id names the first element that has it.
  const isFirst = !id || byId(root, id) === input;
  if (!isFirst) warn(input, 'id', 'give each element its own id');
  const named = (isFirst && indexes.get(root)!.get(id)) || [];
  return [...named].filter((one) => one.localName === tag && one.getRootNode() === root) as Found[];
}
