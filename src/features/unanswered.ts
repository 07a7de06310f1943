import { listen, setAttribute } from '../core/dom.js';
import { schedule } from '../core/frame.js';
import { anyText } from '../core/options.js';
import { paint } from '../core/paint.js';
import type { Feature, Slider } from '../core/types.js';

/** The browser's own words for a missing answer, in its own language. */
function missingAnswerMessage(): string {
  return Object.assign(document.createElement('input'), { required: true }).validationMessage;
}

/** Leaves out this input's entry alone, though others may share its name and its value. */
function omitEntry(input: HTMLInputElement, data: FormData) {
  const { name, value } = input;
  const twins = ([...input.form!.elements] as HTMLInputElement[]).filter(
    (one) =>
      one.name === name &&
      one.value === value &&
      one.matches(':enabled:not(:is([type=radio],[type=checkbox]):not(:checked))'),
  );
  // Earlier unanswered twins have taken their entries out already.
  let skip = twins
    .filter((one) => one === input || !one.hasAttribute('data-detent-blank'))
    .indexOf(input);
  const kept = data.getAll(name).filter((entry) => entry !== value || skip-- !== 0);
  data.delete(name);
  for (const entry of kept) data.append(name, entry);
}

function followForm(slider: Slider, form: HTMLFormElement) {
  listen(slider, form, 'formdata', ({ formData }: FormDataEvent) => {
    if (slider.blank) omitEntry(slider.input, formData);
  });
  listen(slider, form, 'reset', (event: Event) => {
    const { blank } = slider;
    slider.blank = true;
    schedule(function* () {
      yield;
      if (!event.defaultPrevented) return;
      slider.blank = blank;
      paint(slider);
    });
  });
}

/** After Back, a value that the browser has restored is the answer that the person gave. */
function keepRestoredAnswer(slider: Slider) {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (visit?.type !== 'back_forward') return;
  const { input, bounds, grid, reconcile } = slider;
  const initial = grid(Number(input.defaultValue || (bounds.min + bounds.max) / 2));
  slider.reconcile = () => {
    if (document.readyState !== 'complete' || performance.now() < visit.loadEventEnd + 1000) {
      slider.blank &&= grid(Number(input.value)) === initial;
    }
    return reconcile();
  };
}

/** For surveys: no thumb and no form entry until the person acts. */
export const unanswered: Feature = {
  rules: { unanswered: anyText },

  shape(slider) {
    const isAsked = slider.settings.unanswered !== undefined;
    slider.blank = isAsked ? (slider.blank ?? true) : undefined;
    slider.managed ||= isAsked;
  },

  attach(slider) {
    const { input, blank, painters, undo } = slider;
    if (blank === undefined) return;
    let isBlocking = false;
    const show = (isBlank = false) => {
      setAttribute(input, 'data-detent-blank', isBlank);
      if (isBlocking === (isBlank && input.required)) return;
      isBlocking = !isBlocking;
      input.setCustomValidity(isBlocking ? missingAnswerMessage() : '');
    };
    painters.push(() => show(slider.blank));
    undo.push(show);
    if (input.form) followForm(slider, input.form);
    keepRestoredAnswer(slider);
  },
};
