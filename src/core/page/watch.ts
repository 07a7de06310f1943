// One MutationObserver for every root. It only notes which inputs are stale; each is then
// refreshed once, however many records named it.
import { parseNumber } from '../slider/bounds.js';
import { optionsByAttribute } from '../slider/option-names.js';
import { noteRewrite } from '../output/binding.js';
import { sliders, slidersIn } from '../slider/registry.js';
import { speak } from '../slider/text.js';
import type { Slider } from '../slider/types.js';
import { sync } from '../slider/value.js';
import {
  byId,
  companions,
  forgetCompanions,
  idsNamedBy,
  indexCompanion,
} from '../dom/companions.js';
import { builtIn, findAll, parentOf } from '../dom/elements.js';
import { reportingErrors } from '../dom/frame.js';
import { rangeInputs } from '../dom/ranges.js';
import { noteRestyle } from './own-look.js';
import { withoutWarnings } from '../dom/warn.js';

const nativeAttributes =
  'min max step value list type id for label lang dir disabled required form';
const ownAttributes = ['', '-group', '-for', '-action', '-side', '-ready'].map(
  (end) => `data-range${end}`,
);
const watchedOnInputs = ['class', 'style', 'aria-valuetext', 'data-range-ready'];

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
  if (stale.delete(input)) reportingErrors(() => revisit(input));
}

export function revisitStale() {
  // New inputs can share one quiet spell. A known one may end a drag, which the page answers.
  quietly(() => {
    for (const input of stale) if (!sliders.has(input)) revisitIfStale(input);
  });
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

function markWithin(node: Node) {
  findAll(node, rangeInputs).forEach(markStale);
}

export function liveRoots(): Node[] {
  for (const reference of roots) if (!reference.deref()) roots.delete(reference);
  return [...roots].map((reference) => reference.deref()!);
}

/** `lang` reaches into shadow roots too. */
function markAcrossShadows(element: Element) {
  const isInside = (node?: Node): boolean =>
    Boolean(node && (node === element || isInside(parentOf(node))));
  markWithin(element);
  for (const root of liveRoots()) if (isInside(builtIn(root as ShadowRoot).host)) markWithin(root);
}

function noteElement(element: Element, root: Node, lists: Map<Node, Set<string>>) {
  if (element.matches(companions)) {
    indexCompanion(element);
    for (const id of idsNamedBy(element)) markStale(byId(root, id));
  } else if (element.localName === 'datalist') {
    lists.set(root, (lists.get(root) ?? new Set<string>()).add(element.id));
  } else markStale(element);
}

function noteAttribute({ attributeName, oldValue }: MutationRecord, element: Element, root: Node) {
  const slider = sliders.get(element);
  if (builtIn(element).getAttribute(attributeName!) === oldValue) return;
  if (attributeName === 'value') {
    // React copies the value here on every move. Without `min`, steps are counted from it.
    const isPlain = slider?.input.min && !isNaN(parseNumber(slider.input.defaultValue));
    if (isPlain) sync(slider.track);
    else markStale(slider?.input);
  } else if (attributeName === 'lang') markAcrossShadows(element);
  else if (
    builtIn(element).matches(`datalist,${companions}`) ||
    attributeName === 'data-range-for'
  ) {
    forgetCompanions(root);
    markWithin(root);
  } else {
    markStale(slider?.input);
    markWithin(element);
  }
}

/** A framework may have put its own idea of the attributes in place of ours. */
function noteOwnAttribute(slider: Slider | undefined) {
  if (!slider) return;
  const { input } = slider;
  const isDrawn = input.style.getPropertyValue('--range-position');
  if (!isDrawn || !input.hasAttribute('data-range-ready')) return markStale(input);
  if (input.getAttribute('aria-valuetext') !== slider.spoken) speak(slider);
  // Players often start to paint their own track at the first move.
  if (/gradient/.test(input.style.backgroundImage) && !input.hasAttribute('data-detent-own-track'))
    noteRestyle(slider);
}

function note(records: MutationRecord[]) {
  const lists = new Map<Node, Set<string>>();
  const rewritten = new Set<Element>();
  for (const record of records) {
    const { target, type, addedNodes, removedNodes } = record;
    // Older browsers report no change of tokens by a transition, and a class is its usual cause.
    if (record.attributeName === 'class') slidersIn([target]).forEach(noteRestyle);
    if (watchedOnInputs.includes(record.attributeName!)) {
      noteOwnAttribute(sliders.get(target));
      continue;
    }
    const element = (type === 'characterData' ? target.parentNode : target) as Element | null;
    const root = builtIn(target).getRootNode();
    const holder = builtIn(element)?.closest?.('datalist,output');
    if (holder?.localName === 'datalist') noteElement(holder, root, lists);
    else if (holder && type === 'childList') rewritten.add(holder);
    if (type === 'attributes') noteAttribute(record, element!, root);
    // The page has put something between an input and its scale, as a validator does its message.
    if (record.nextSibling?.nodeName === 'RANGE-SCALE')
      markStale(sliders.get(record.previousSibling!)?.input);
    // Where all of the content is new, one search does for all of it.
    const isAllNew = addedNodes.length > 1 && !record.previousSibling && !record.nextSibling;
    for (const node of [...(isAllNew ? [target] : addedNodes), ...removedNodes]) {
      if ((node as Element).localName === 'range-scale')
        markStale(sliders.get(record.previousSibling!)?.input);
      for (const found of findAll(node, `${rangeInputs},datalist,${companions}`))
        noteElement(found, root, lists);
    }
  }
  for (const [root, ids] of lists) {
    for (const input of findAll(root, `${rangeInputs}[list]`)) {
      if (ids.has(input.getAttribute('list')!)) markStale(input);
    }
  }
  if (rewritten.size) quietly(() => rewritten.forEach(noteRewrite));
}

function notePending() {
  const records = isQuiet ? [] : observer?.takeRecords();
  if (records?.length) note(records);
}

/**
 * Does work whose changes to the DOM are ours, and so need no answer. All changes during it are
 * ignored, so it must send no event that the page could answer. A `format` or `renderMark` function
 * that edits a slider's markup has to call `refresh()`.
 */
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
  const due = inputs.filter((input) => stale.has(input));
  // The script may be halfway through, with a `min` above its `max`. Faults wait for its end.
  withoutWarnings(() => due.forEach(revisitIfStale));
  due.forEach(markStale);
}

function observeRoot(root: Node) {
  (observer ??= new MutationObserver(note)).observe(root, {
    subtree: true,
    childList: true,
    attributes: true,
    attributeOldValue: true,
    attributeFilter: [
      ...nativeAttributes.split(' '),
      ...ownAttributes,
      ...optionsByAttribute.keys(),
    ],
  });
}

/** Styles and text are watched only here, so that the rest of the page's cost us nothing. */
export function watchInput({ input }: Slider) {
  const { list } = input;
  observer!.observe(input, { attributes: true, attributeFilter: watchedOnInputs });
  if (list) observer!.observe(list, { subtree: true, characterData: true });
}

/** Tells whether the root is new to us. */
export function watchRoot(root: Node): boolean {
  if (watched.has(root)) return false;
  watched.add(root);
  roots.add(new WeakRef(root));
  observeRoot(root);
  return true;
}

/** After a new feature or format, either of which may bear on markup that was read already. */
export function rereadEverything() {
  liveRoots().forEach(markWithin);
}
