// What a person or a script does to a linked input.
import { afterPage, builtIn, commit, interceptor, listen } from '../../core/feature.js';
import { join, settle, step, stepText, tidy, type } from './edit.js';
import { follow, holdsNumber, type Link, ownEvents, read, tell } from './link.js';

function onChange(link: Link, event: Event) {
  const { slider, field } = link;
  const { isTrusted } = event;
  if (isTrusted && holdsNumber(link)) {
    // It comes before the blur that ends the edit, and the page must not save a text that will not stay.
    if (link.stage === 'typing') tidy(link);
  } else if (!isTrusted || !(link.isKeyDown || link.change || field.matches(':focus'))) {
    join(link);
    settle();
  } else if (!link.isKeyDown && !isNaN(read(link))) {
    // A date or a time reports a change at each digit, and this one came from its calendar or its
    // wheels. Those may still be open, so the text stays as it is.
    commit(slider.track);
  }
  if (link.change) event.stopImmediatePropagation();
}

const headings: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

function onKey(link: Link, event: KeyboardEvent) {
  const { key, isComposing, defaultPrevented, altKey, ctrlKey, metaKey, shiftKey } = event;
  // An input method takes these keys for itself.
  if (isComposing) return;
  if (key === 'Enter') settle();
  if (!link.text || !headings[key] || link.field.readOnly) return;
  if (defaultPrevented || altKey || ctrlKey || metaKey || shiftKey) return;
  event.preventDefault();
  stepText(link, headings[key]);
}

export function hearPerson(link: Link) {
  const { slider, field, undo } = link;
  const { track } = slider;
  const isNumber = field.type === 'number';

  listen(undo, field, 'input', (event: InputEvent) => {
    const { isTrusted, inputType } = event;
    if (ownEvents.has(event)) return;
    const isDigits = /^(insertText|delete)/.test(inputType) && !/\D/.test(event.data ?? '');
    link.hasOurSeparators = isDigits && (link.stage === 'following' || link.hasOurSeparators);
    const isArrow = isNumber && isTrusted && /^$|Replacement/.test(inputType ?? '');
    (isArrow ? step : type)(link);
  });
  // Up here the text is put right before any listener of the page's reads it.
  listen(
    undo,
    builtIn(track.root as Document).defaultView ?? track.root,
    'change',
    (event: Event) => {
      if (event.target === field && !ownEvents.has(event)) onChange(link, event);
    },
  );
  listen(undo, field, 'change keyup pointerup', () => link.stage === 'stepping' && settle());
  listen(
    undo,
    field,
    'keydown keyup blur',
    (event: Event) => (link.isKeyDown = event.type === 'keydown'),
  );
  listen(undo, field, 'keydown', (event: KeyboardEvent) => onKey(link, event));
  listen(undo, field, 'blur', ({ relatedTarget }: FocusEvent) => {
    if (!track.mirrors.some((mirror) => mirror === relatedTarget)) settle();
  });
}

/**
 * When a person moves the slider, a model that is bound to the input hears of it. The slider's own
 * listeners come first, or a framework that renders in between would write the old value back.
 */
export function passMovesOn(link: Link) {
  listen(link.undo, link.slider.input, 'input', (event: Event) => {
    const move = { event, isPassedOn: false };
    if (!link.lastMove?.event.eventPhase) link.lastMove = move;
    afterPage(event, () => {
      move.isPassedOn = true;
      if (link.stage === 'following') tell(link, 'input', false);
    });
  });
}

/** React, Vue, Svelte and Alpine each leave a symbol or a `_name` on an input that they bind. */
const isBoundByFramework = (field: Element) =>
  Reflect.ownKeys(field).some((key) => typeof key === 'symbol' || key.startsWith('_'));

/**
 * During the slider's `input` event, most writes only display its value, perhaps rounded or out of
 * date. One from a listener on an ancestor is a correction, such as a cap. A framework's never is:
 * it listens on an ancestor on the slider's behalf, and any listener may make it render an old model.
 */
function isEchoOfMove({ slider, field, lastMove }: Link): boolean {
  if (!lastMove?.event.eventPhase) return false;
  const { event, isPassedOn } = lastMove;
  return isPassedOn || event.currentTarget === slider.input || isBoundByFramework(field);
}

export function hearScripts(link: Link) {
  const { slider, field } = link;
  const follows = interceptor(['value', 'valueAsNumber'], (proceed, _, name, given) => {
    const { stage } = link;
    if (stage === 'following' && isEchoOfMove(link)) return;
    // A model that both share echoes the slider's value, which is not what is being typed.
    const isTyped = stage === 'typing' || stage === 'unreadable';
    if (isTyped && name === 'value' && read(link, String(given)) === slider.value) return;
    proceed();
    if (stage === 'writing' || stage === 'typing') return;
    if (stage === 'unreadable') link.stage = 'following';
    if (isNaN(read(link))) follow(link);
    else slider.input.valueAsNumber = read(link);
  });
  link.undo.push(follows(field));
}
