// Listens for changes to a linked input, by the user or by a script.
import { builtIn, commit, interceptor, listen, type Slider } from '../../core/feature.js';
import { join, refuse, settle, step, stepText, tidy, type } from './edit.js';
import type { Link } from './link.js';
import { isBoundByFramework, isEchoOfMove, noteRead } from './moves.js';
import { holdsNumber, parse, read } from './reading.js';
import { showValidity } from './validity.js';
import { follow, ownEvents } from './write.js';

function onChange(link: Link, event: Event) {
  const { slider, field } = link;
  const { isTrusted } = event;
  if (isTrusted && holdsNumber(link)) {
    // `change` fires before the blur that ends the edit. Correct the text now, so that the page
    // does not save a value that is about to be replaced.
    if (link.stage === 'typing') tidy(link);
  } else if (!isTrusted || !(link.isKeyDown || link.change || field.matches(':focus'))) {
    join(link);
    settle();
  } else if (!link.isKeyDown && !isNaN(read(link).value)) {
    // Date and time inputs also fire `change` for each typed digit, but this one came from the
    // picker. That may still be open, so leave the text alone.
    commit(slider.track);
  }
  if (link.change) event.stopImmediatePropagation();
}

const headings: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

function onKey(link: Link, event: KeyboardEvent) {
  const { key, isComposing, defaultPrevented, altKey, ctrlKey, metaKey, shiftKey } = event;
  // During IME composition, these keys belong to the input method.
  if (isComposing) return;
  if (key === 'Enter') {
    // The page may have removed `data-range-strict` since the text was rejected.
    if (link.stage === 'refused') join(link);
    settle();
    showValidity(link, true);
  }
  if (!link.text || !headings[key] || link.field.readOnly) return;
  if (defaultPrevented || altKey || ctrlKey || metaKey || shiftKey) return;
  event.preventDefault();
  stepText(link, headings[key]);
}

function noteGrouping(link: Link, { inputType, data }: InputEvent) {
  const { field, text, stage } = link;
  // If the text was ours until now, its thousands separators are known to be correct.
  const before = stage === 'following' || stage === 'stepping' ? 'anywhere' : link.grouping;
  // If the event has no `data`, as for a drop or autofill, treat the whole text as new.
  const inserted = /^(delete|history)/.test(inputType) ? '' : (data ?? field.value);
  link.grouping = text?.groupingAfter(before, inserted, field.value);
}

export function listenToUser(link: Link) {
  const { slider, field, undo } = link;
  const { track } = slider;
  const isNumber = field.type === 'number';

  listen(undo, field, 'input', (event: InputEvent) => {
    const { isTrusted, inputType } = event;
    if (ownEvents.has(event)) return;
    noteGrouping(link, event);
    // Depending on the browser, a spin button sends no `inputType` or `insertReplacementText`.
    const isArrow = isNumber && isTrusted && (!inputType || inputType.includes('Replacement'));
    if (isArrow) step(link);
    else type(link);
  });
  listen(undo, field, 'change keyup pointerup', () => {
    if (link.stage === 'stepping') settle();
  });
  listen(undo, field, 'keydown keyup blur', (event: Event) => {
    link.isKeyDown = event.type === 'keydown';
  });
  listen(undo, field, 'keydown', (event: KeyboardEvent) => onKey(link, event));
  listen(undo, field, 'blur', ({ relatedTarget }: FocusEvent) => {
    if (!track.mirrors.some((mirror) => mirror === relatedTarget)) settle();
    showValidity(link, true);
  });
}

/** Adds one set of listeners for all the linked inputs of a slider. */
export function listenOnWindow({ track, undo }: Slider, links: Map<EventTarget | null, Link>) {
  const top = builtIn(track.root as Document).defaultView ?? track.root;
  // Listening on the window lets us correct the text before the page's listeners read it.
  listen(undo, top, 'change', (event: Event) => {
    const link = links.get(event.target);
    if (link && !ownEvents.has(event)) onChange(link, event);
  });
  listen(undo, top, 'pointerdown mousedown', () => {
    for (const link of links.values()) link.isPressing ||= link.stage === 'typing';
  });
  // After a tap, the mouse events come last. A menu may swallow the release, hence `keydown`.
  listen(undo, top, 'pointerup mouseup pointercancel keydown', () => {
    for (const link of links.values()) {
      if (!link.isPressing) continue;
      link.isPressing = false;
      showValidity(link);
    }
  });
}

const digitsIn = (text: string) => text.replace(/\D/g, '');

export function watchScriptWrites(link: Link) {
  const { slider, field } = link;
  const follows = interceptor(
    ['value', 'valueAsNumber'],
    (proceed, _, name, given) => {
      const { stage } = link;
      if (stage === 'following' && isEchoOfMove(link, String(given))) return;
      // State that is bound to both inputs writes the slider's value back. Keep the typed text.
      const isTyped = stage === 'typing' || stage === 'refused';
      if (isTyped && name === 'value' && parse(link, String(given)) === slider.value) return;
      const found = field.value;
      proceed();
      if (stage === 'writing') return;
      // A two-way binding may just be writing back what was typed.
      const isCorrected = field.value !== found;
      // An input mask that keeps the same digits does not change what the separators mean.
      if (digitsIn(field.value) !== digitsIn(found)) link.grouping = undefined;
      // Accept a listener's correction, such as a cap. A framework's write may just be stale.
      if (stage === 'typing') {
        if (isCorrected && !isBoundByFramework(field)) type(link);
        else showValidity(link);
        return;
      }
      if (stage === 'refused') link.stage = 'following';
      const { value, fault } = read(link);
      if (fault === 'min' || fault === 'max') refuse(link);
      if (isNaN(value)) follow(link);
      else slider.input.valueAsNumber = value;
    },
    () => noteRead(link),
  );
  link.undo.push(follows(field));
}
