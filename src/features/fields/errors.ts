// A `.detent-error` with `data-range-for` shows why the text typed for that slider was rejected.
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

/** Set on an error element that shows our message, and on the input that it describes. */
export const refused = 'data-detent-refused';

const idPrefix = 'detent-error-';
let idCount = 0;

/** Error elements that show a message. One may serve two thumbs, and keep a message for each. */
const showing = new WeakMap<Element, { messages: Map<Element, string>; undo: Steps }>();

export const errorsOf = ({ input, track }: Slider) =>
  findAll(track.root, '.detent-error[data-range-for]').filter((error) =>
    idsNamedBy(error).includes(input.id),
  );

/** Cloned markup may contain an old message. */
export function clearCopiedError(error: Element) {
  if (showing.has(error) || !error.hasAttribute(refused)) return;
  error.replaceChildren();
  setAttribute(error, refused);
}

/**
 * Gives the element a unique id, also if it was cloned with one of ours. The id outlasts the
 * message, because every change of id refreshes the sliders.
 */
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

/** Shows the message for an input, and adds its cleanup to `undo`. */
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
