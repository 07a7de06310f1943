// Watches for markup changes and script writes, and refreshes only the sliders that they affect.
import {
  byId,
  companions,
  forgetCompanions,
  idsNamedBy,
  indexCompanion,
} from '../core/dom/companions.js';
import { builtIn, findAll } from '../core/dom/elements.js';
import { reportingErrors } from '../core/dom/frame.js';
import { rangeInputs } from '../core/dom/ranges.js';
import { optionsByAttribute } from '../core/slider/option-names.js';
import { refresh } from './refresh.js';
import { followScripts } from './script-writes.js';
import { sliders } from './slider.js';
import { afterStep, setValue } from './value.js';

const otherAttributes =
  'min max step value list type id for label lang dir disabled data-range data-range-ready data-range-for';

const stale = new Set<Element>();
let observer: MutationObserver | undefined;

const markWithin = (node: Node) => findAll(node, rangeInputs).forEach((input) => stale.add(input));

function noteElement(element: Element, root: Node) {
  if (element.matches(companions)) {
    indexCompanion(element);
    for (const id of idsNamedBy(element)) {
      const input = byId(root, id);
      if (input) stale.add(input);
    }
  } else if (element.localName === 'datalist') {
    for (const input of findAll(root, '[list]'))
      if (input.getAttribute('list') === element.id) stale.add(input);
  } else stale.add(element);
}

function note({
  type,
  target,
  attributeName,
  addedNodes,
  removedNodes,
  previousSibling,
}: MutationRecord) {
  const root = builtIn(target).getRootNode();
  const element = builtIn(type === 'characterData' ? target.parentElement : (target as Element));
  const datalist = element?.closest?.('datalist');
  if (attributeName && element!.matches(`datalist,${companions}`) && /id|for/.test(attributeName)) {
    // We do not know which input it referred to before, so refresh them all.
    forgetCompanions(root);
    markWithin(root);
  } else if (datalist) noteElement(datalist, root);
  else if (attributeName) {
    if (sliders.has(target)) stale.add(element!);
    for (const found of findAll(target, `${rangeInputs},${companions}`)) noteElement(found, root);
  }
  // The scale must directly follow its input, but a DOM morph may remove it, or a validation
  // message come between them.
  if (sliders.get(previousSibling!)?.scale) stale.add(previousSibling as Element);
  for (const node of [...addedNodes, ...removedNodes]) {
    for (const found of findAll(node, `${rangeInputs},datalist,${companions}`))
      noteElement(found, root);
  }
}

const notePending = () => observer!.takeRecords().forEach(note);

/**
 * Applies pending markup changes first: the script may just have set `min` or `max` for this value.
 */
function onScriptWrite(input: Element, isStep: boolean) {
  notePending();
  if (stale.size) queueMicrotask(refreshStale);
  if (stale.has(input)) refreshAll([input]);
  const slider = sliders.get(input);
  if (slider) setValue(slider, isStep ? afterStep(slider) : undefined);
}

function refreshAll(inputs: Element[]) {
  for (const input of inputs) {
    reportingErrors(() => refresh(input));
    if (sliders.has(input)) followScripts(input, onScriptWrite);
  }
  // Discard the records of our own writes. Reacting to them could loop.
  observer!.takeRecords();
}

function refreshStale() {
  // Ending a press dispatches `change`, whose listeners may edit the markup, so do it before
  // reading that.
  for (const input of stale) {
    if (!input.isConnected || input.matches(':disabled')) sliders.get(input)?.press?.end();
  }
  notePending();
  const inputs = [...stale];
  stale.clear();
  refreshAll(inputs);
}

export function refreshWithin(node: Node) {
  markWithin(node);
  refreshStale();
}

export function watchMarkup(root: Node) {
  observer ??= new MutationObserver((records) => {
    records.forEach(note);
    if (stale.size) refreshStale();
  });
  observer.observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: [...otherAttributes.split(' '), ...optionsByAttribute.keys()],
  });
}
