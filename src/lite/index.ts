// The small enhancer: the fill, an output, number formats, labels and snapping.
import { isOff, rangeInputs } from '../core/dom/ranges.js';
import { listeners } from './gestures.js';
import { refresh } from './refresh.js';
import { fitAll } from './scale.js';
import { isTaken, sliders } from './slider.js';

const watched =
  'min max step value list id for label lang data-range data-range-ready data-range-format data-range-template data-range-labels data-range-ticks data-range-snap';

function onEvent(event: Event) {
  const slider = sliders.get(event.target!);
  if (slider && !isTaken(slider.input)) listeners[event.type]!(slider, event as never);
}

const isOurWriting = ({ target }: MutationRecord) =>
  (target as Partial<Element>).closest?.('output,range-scale');

/** Enhances the inputs that ask for it, now and later, under a document, element or shadow root. */
export function observe(root: Document | Element | ShadowRoot = document): void {
  const find = (selector: string) => [...root.querySelectorAll<HTMLInputElement>(selector)];

  function scan() {
    const companions = find('output[for],[data-range-for]').filter((one) => !isOff(one));
    for (const input of find(rangeInputs)) {
      const namesIt = (one: Element) =>
        (one.getAttribute('data-range-for') ?? one.getAttribute('for')) === input.id;
      refresh(input, companions.filter(namesIt));
    }
    // A scale may have lost its input, or have come in a copy of the markup.
    for (const scale of find('range-scale')) {
      const owner = scale.previousSibling ?? scale;
      if (!isTaken(owner) && sliders.get(owner)?.scale !== scale) scale.remove();
    }
  }

  // On the window we hear events before any listener on the document does.
  const hub = root instanceof ShadowRoot ? root : window;
  for (const type in listeners) hub.addEventListener(type, onEvent, true);
  // The browser puts values back just after these two. After Back, WebKit may take a frame to do so.
  const scanSoon = () => setTimeout(scan);
  hub.addEventListener('reset', scanSoon, true);
  hub.addEventListener('pageshow', () => requestAnimationFrame(scanSoon), true);
  document.fonts?.addEventListener('loadingdone', () => fitAll(find(rangeInputs)));
  scan();
  new MutationObserver((records) => records.every(isOurWriting) || scan()).observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: watched.split(' '),
  });
}
