// One MutationObserver for every root. It only notes which inputs are stale; each is then
// refreshed once, however many records named it.
import { byId, companions, forgetCompanions, idsNamedBy, indexCompanion } from './companions.js';
import { parseNumber } from './bounds.js';
import { within } from './dom.js';
import { listenAt, slidersIn } from './events.js';
import { guarded } from './frame.js';
import { attributeOf, rules } from './options.js';
import { rangeInputs, sliders } from './registry.js';
import type { Slider } from './types.js';
import { sync } from './value.js';

const nativeAttributes =
  'min max step value list type id for label lang dir disabled required form';
const ownAttributes = ['', '-group', '-for', '-side', '-ready'].map((end) => `data-range${end}`);
const writtenByUs = ['style', 'data-range-ready'];

const stale = new Set<Element>();
const watched = new WeakSet<Node>();
const roots = new Set<WeakRef<Node>>();
let observer: MutationObserver | undefined;
let isQuiet = false;
let revisit: (input: Element) => void;

/** What to do with a stale input. Given from above, to keep imports pointing down. */
export function onStale(handler: typeof revisit) {
  revisit = handler;
}

function revisitIfStale(input: Element) {
  if (stale.delete(input)) guarded(() => revisit(input));
}

function revisitStale() {
  // New inputs can share one quiet spell. A known one may end a drag, which the page answers.
  quietly(() => stale.forEach((input) => sliders.has(input) || revisitIfStale(input)));
  stale.forEach(revisitIfStale);
}

export function markStale(input: Element | null | undefined) {
  if (!input) return;
  if (!stale.size) queueMicrotask(revisitStale);
  stale.add(input);
}

export function markFresh(input: Element) {
  stale.delete(input);
}

function markWithin(node: Node, selector = rangeInputs) {
  within(node, selector).forEach(markStale);
}

function liveRoots(): Node[] {
  for (const reference of roots) if (!reference.deref()) roots.delete(reference);
  return [...roots].map((reference) => reference.deref()!);
}

function noteElement(element: Element, root: Node, lists: Map<Node, Set<string>>) {
  if (element.matches(companions)) {
    const ids = idsNamedBy(element);
    indexCompanion(root, element, ids);
    for (const id of ids) markStale(byId(root, id));
  } else if (element.localName === 'datalist') {
    lists.set(root, (lists.get(root) ?? new Set<string>()).add(element.id));
  } else markStale(element);
}

function noteAttribute({ attributeName, oldValue }: MutationRecord, element: Element, root: Node) {
  const slider = sliders.get(element);
  if (element.getAttribute(attributeName!) === oldValue) return;
  if (attributeName === 'value') {
    // React copies the value here on every move. Without `min`, steps are counted from it.
    const isPlain = slider?.input.min && !isNaN(parseNumber(slider.input.defaultValue));
    if (isPlain) sync(slider);
    else markStale(slider?.input);
  } else if (attributeName === 'lang') liveRoots().forEach((one) => markWithin(one));
  else if (element.matches(`datalist,${companions}`) || attributeName === 'data-range-for') {
    forgetCompanions(root);
    markWithin(root);
  } else {
    markStale(slider?.input);
    markWithin(element);
  }
}

/** A framework may have put its own idea of the attributes in place of ours. */
function noteOwnAttribute(input: HTMLInputElement) {
  const slider = sliders.get(input);
  const isDrawn = slider?.isFar || input.style.getPropertyValue('--range-position');
  if (!slider) return;
  if (isDrawn && input.hasAttribute('data-range-ready')) watchInput(slider);
  else markStale(input);
}

function note(records: MutationRecord[]) {
  const lists = new Map<Node, Set<string>>();
  for (const record of records) {
    const { target, type } = record;
    if (writtenByUs.includes(record.attributeName!)) {
      noteOwnAttribute(target as HTMLInputElement);
      continue;
    }
    const element = (type === 'characterData' ? target.parentNode : target) as Element | null;
    const root = target.getRootNode();
    const list = element?.closest?.('datalist');
    if (list) noteElement(list, root, lists);
    if (type === 'attributes') noteAttribute(record, element!, root);
    // Someone else wrote to an output of ours.
    else if (element?.localName === 'output') {
      for (const id of idsNamedBy(element)) {
        const slider = sliders.get(byId(root, id)!);
        if (slider) quietly(() => sync(slider));
      }
    }
    const { addedNodes, removedNodes } = record;
    // Where all of the content is new, one search does for all of it.
    const isAllNew = addedNodes.length > 1 && !record.previousSibling && !record.nextSibling;
    for (const node of [...(isAllNew ? [target] : addedNodes), ...removedNodes]) {
      if ((node as Element).localName === 'range-scale')
        markStale(sliders.get(record.previousSibling!)?.input);
      for (const found of within(node, `${rangeInputs},datalist,${companions}`))
        noteElement(found, root, lists);
    }
  }
  for (const [root, ids] of lists) {
    for (const input of within(root, `${rangeInputs}[list]`)) {
      if (ids.has(input.getAttribute('list')!)) markStale(input);
    }
  }
}

function notePending() {
  const records = isQuiet ? [] : observer?.takeRecords();
  if (records?.length) note(records);
}

/** Does work whose changes to the DOM are ours, and so need no answer. */
export function quietly(work: () => void) {
  if (isQuiet) return work();
  notePending();
  isQuiet = true;
  try {
    work();
  } finally {
    isQuiet = false;
    observer?.takeRecords();
  }
}

/** Takes in at once what the running script has done to the markup of these inputs. */
export function catchUp(inputs: Element[]) {
  if (isQuiet) return;
  notePending();
  inputs.forEach(revisitIfStale);
}

function observeRoot(root: Node) {
  (observer ??= new MutationObserver(note)).observe(root, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
    attributeFilter: [
      ...nativeAttributes.split(' '),
      ...ownAttributes,
      ...Object.keys(rules).map(attributeOf),
    ],
  });
}

/** Styles and text are watched only here, so that the rest of the page's cost us nothing. */
export function watchInput({ input, isFar }: Slider) {
  const { list } = input;
  if (!isFar) observer!.observe(input, { attributeFilter: writtenByUs });
  if (list) observer!.observe(list, { subtree: true, characterData: true });
}

export function watchRoot(root: Node) {
  if (watched.has(root)) return;
  watched.add(root);
  roots.add(new WeakRef(root));
  observeRoot(root);
  listenAt(root, () => slidersIn(liveRoots().flatMap((one) => within(one, rangeInputs))));
}

/** After a new feature or format, which markup that was read already may be asking for. */
export function rereadEverything() {
  for (const root of liveRoots()) {
    observeRoot(root);
    markWithin(root);
  }
}
