// A `.detent-error` with `data-range-for` shows why that slider's typed text was not taken.
import {
  borrowAttribute,
  byId,
  findAll,
  idsNamedBy,
  setAttribute,
  type Slider,
  type Steps,
  undoAll,
} from '../../core/feature.js';
import { setText } from '../../shared/text.js';
import type { Link } from './link.js';

/** On an error that shows our message, and on the input that the message is about. */
export const refused = 'data-detent-refused';

const idPrefix = 'detent-error-';
let idCount = 0;

/** The errors that show a message. One may name both ends of a pair, and so have a message for each. */
const showing = new WeakMap<Element, { messages: Map<Element, string>; undo: Steps }>();

export const errorsOf = ({ input, track }: Slider) =>
  findAll(track.root, '.detent-error[data-range-for]').filter((error) =>
    idsNamedBy(error).includes(input.id),
  );

/** A copy of the markup may come with a message. */
export function clearCopiedError(error: Element) {
  if (showing.has(error) || !error.hasAttribute(refused)) return;
  error.replaceChildren();
  setAttribute(error, refused);
}

/** A new id refreshes the sliders, so it stays after the message. A copy may have come with one of ours. */
function lendId(error: Element, { track, undoAtEnd }: Slider) {
  while (!error.id || (error.id.startsWith(idPrefix) && byId(track.root, error.id) !== error)) {
    borrowAttribute(undoAtEnd, error, 'id', `${idPrefix}${++idCount}`);
  }
}

function takeOver(error: Element) {
  clearCopiedError(error);
  const own = [...error.childNodes];
  const undo: Steps = [() => error.replaceChildren(...own), () => showing.delete(error)];
  borrowAttribute(undo, error, refused, '');
  // Screen readers speak an alert as it appears.
  if (!error.matches('[role],[aria-live]')) borrowAttribute(undo, error, 'role', 'alert');
  error.replaceChildren();
  const state = { messages: new Map<Element, string>(), undo };
  showing.set(error, state);
  return state;
}

/** Shows the message about an input, and notes in `undo` how to take it away. */
export function showError(undo: Steps, error: Element, { slider, field }: Link, message: string) {
  lendId(error, slider);
  const state = showing.get(error) ?? takeOver(error);
  state.messages.set(field, message);
  setText(error, message);
  undo.push(() => {
    state.messages.delete(field);
    const [other] = state.messages.values();
    if (other) setText(error, other);
    else undoAll(state.undo);
  });
}
