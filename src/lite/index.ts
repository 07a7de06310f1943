// The small script: the fill, outputs, number formats, labels and snapping.
import { builtIn, findAll } from '../core/dom/elements.js';
import { rangeInputs } from '../core/dom/ranges.js';
import { declareOptions } from '../core/slider/option-names.js';
import { listeners } from './gestures.js';
import { noteReset } from './outputs.js';
import { observed } from './refresh.js';
import { optionNames } from './settings.js';
import { belongsToFullScript, slidersAmong, sliders } from './slider.js';
import { setValue } from './value.js';
import { refreshWithin, watchMarkup } from './watch.js';

const roots = new WeakSet<Node>();

/** Weak references, so that a removed shadow root can be garbage collected. */
const rootReferences: WeakRef<Node>[] = [];

function onEvent(event: Event) {
  const slider = sliders.get(event.target!);
  if (slider && !belongsToFullScript(slider.input)) listeners[event.type]!(slider, event as never);
}

/** The browser resets the controls after this event, and fires no event when it has. */
function onReset({ target }: Event) {
  setTimeout(() => {
    for (const slider of slidersAmong(builtIn(target as HTMLFormElement).elements ?? [])) {
      noteReset(slider);
      setValue(slider);
    }
  });
}

function followRestoredValues() {
  for (const root of rootReferences.flatMap((reference) => reference.deref() ?? [])) {
    for (const slider of slidersAmong(findAll(root, rangeInputs))) setValue(slider);
  }
}

/** After Back the browser restores the values just after this event. WebKit may take a frame to do so. */
function onPageShow() {
  requestAnimationFrame(() => setTimeout(followRestoredValues));
}

function joinRoot(root: Node) {
  if (roots.has(root)) return;
  roots.add(root);
  rootReferences.push(new WeakRef(root));
  watchMarkup(root);
  // Capture listeners on the window run before any listener on the document.
  const hub = (root as Partial<Document>).defaultView ?? builtIn(root);
  for (const type in listeners) {
    hub.addEventListener(type, onEvent, { capture: true, passive: type.startsWith('touch') });
  }
  hub.addEventListener('reset', onReset, true);
  hub.addEventListener('pageshow', onPageShow);
}

/**
 * Enhances every range input with `data-range` or a `data-range-*` option under `root`, including
 * those added later.
 */
export function observe(root: Document | Element | ShadowRoot = document): void {
  declareOptions(optionNames);
  observed.add(root);
  joinRoot(document);
  joinRoot(builtIn(root).getRootNode());
  refreshWithin(root);
}
