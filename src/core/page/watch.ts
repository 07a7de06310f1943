// One MutationObserver for all roots. It only marks inputs as stale, so each is refreshed once,
// however many mutations affected it.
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

/**
 * Sets the handler for stale inputs. It is passed in, because this folder may not import the
 * lifecycle.
 */
export function onStale(handler: typeof revisit) {
  revisit = handler;
}

function revisitIfStale(input: Element) {
  if (stale.delete(input)) reportingErrors(() => revisit(input));
}

export function revisitStale() {
  // New inputs dispatch no events, so they can share one `quietly`. Refreshing an existing one may
  // end a drag and dispatch `change`, and we must see what the page's listeners then do.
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

/** `lang` is inherited by shadow roots too. */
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
    // React updates this attribute on every move, so avoid a full refresh. Without `min` we need
    // one, because steps are counted from this attribute.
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

/** A framework's render may have removed or replaced the attributes that we set. */
function noteOwnAttribute(slider: Slider | undefined) {
  if (!slider) return;
  const { input } = slider;
  const isDrawn = input.style.getPropertyValue('--range-position');
  if (!isDrawn || !input.hasAttribute('data-range-ready')) return markStale(input);
  if (input.getAttribute('aria-valuetext') !== slider.spoken) speak(slider);
  // Media players often set their own gradient on the track at the first move.
  if (/gradient/.test(input.style.backgroundImage) && !input.hasAttribute('data-detent-own-track'))
    noteRestyle(slider);
}

function note(records: MutationRecord[]) {
  const lists = new Map<Node, Set<string>>();
  const rewritten = new Set<Element>();
  for (const record of records) {
    const { target, type, addedNodes, removedNodes } = record;
    // Older browsers run no transition when a custom property changes. A new class is the usual
    // cause.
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
    // The page inserted something, such as a validation message, between an input and its scale.
    if (record.nextSibling?.nodeName === 'RANGE-SCALE')
      markStale(sliders.get(record.previousSibling!)?.input);
    // If all children were replaced, one query on the parent is faster than one for each child.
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
 * Runs `work` and ignores every DOM mutation made during it. So `work` must not dispatch events,
 * whose listeners might change the DOM. A `format` or `renderMark` callback that edits a slider's
 * markup has to call `refresh()`.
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

/** Applies pending markup changes to these inputs now, without waiting for the observer. */
export function catchUp(inputs: Element[]) {
  if (isQuiet) return;
  notePending();
  const due = inputs.filter((input) => stale.has(input));
  // The script may have set `min` above `max` for the moment, so warn only once it has ended.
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

/**
 * Styles and text are observed only on the input and its datalist, so other changes to them cost
 * nothing.
 */
export function watchInput({ input }: Slider) {
  const { list } = input;
  observer!.observe(input, { attributes: true, attributeFilter: watchedOnInputs });
  if (list) observer!.observe(list, { subtree: true, characterData: true });
}

/** Returns false if the root was already watched. */
export function watchRoot(root: Node): boolean {
  if (watched.has(root)) return false;
  watched.add(root);
  roots.add(new WeakRef(root));
  observeRoot(root);
  return true;
}

/** Refreshes all sliders. A new feature or format may change what their markup means. */
export function rereadEverything() {
  liveRoots().forEach(markWithin);
}
