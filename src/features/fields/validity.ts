// Rejected text blocks the form at once, but the error appears only when the user stops editing.
import { borrowAttribute, setAttribute, type Steps, undoAll } from '../../core/feature.js';
import { clearCopiedError, errorsOf, refused, showError } from './errors.js';
import type { Link } from './link.js';
import { messageFor } from './message.js';
import { read } from './reading.js';

const idsIn = (field: Element, name: string) => field.getAttribute(name)?.match(/\S+/g) ?? [];

/** Removes our error ids from `aria-describedby`, and keeps the page's own. */
function untie(field: Element) {
  const ours: string[] = idsIn(field, refused);
  const others = idsIn(field, 'aria-describedby').filter((id) => !ours.includes(id));
  if (ours.length) setAttribute(field, 'aria-describedby', others.join(' ') || null);
  setAttribute(field, refused);
}

function tie(field: Element, errors: Element[]) {
  const own: string[] = idsIn(field, 'aria-describedby');
  const ours = errors.map(({ id }) => id).filter((id) => !own.includes(id));
  setAttribute(field, refused, ours.join(' '));
  if (ours.length) setAttribute(field, 'aria-describedby', [...own, ...ours].join(' '));
}

export function clearCopiedReport({ slider, field }: Link) {
  if (!field.hasAttribute(refused)) return;
  untie(field);
  setAttribute(field, 'aria-invalid');
  errorsOf(slider).forEach(clearCopiedError);
}

export function endReport(link: Link) {
  undoAll(link.report?.undo ?? []);
  link.report = undefined;
}

function report(link: Link, message: string) {
  const { slider, field, report: last } = link;
  // Showing an error in mid-click could move a button from under the pointer and lose the click.
  const errors = link.isPressing ? (last?.errors ?? []) : errorsOf(slider);
  const hasSameErrors =
    last?.errors.length === errors.length && errors.every((one) => last.errors.includes(one));
  if (hasSameErrors && last.message === message) return;
  endReport(link);
  const undo: Steps = [() => untie(field)];
  link.report = { message, errors, undo };
  if (field.getAttribute('aria-invalid') !== 'true') {
    borrowAttribute(undo, field, 'aria-invalid', 'true');
  }
  for (const error of errors) showError(undo, error, link, message);
  tie(field, errors);
}

/** Sets or clears our custom validity. It never clears one that only the page has set. */
export function block(link: Link, message: string) {
  if (message || link.isBlocking) link.field.setCustomValidity(message);
  link.isBlocking = Boolean(message);
}

/** `isFinished` is true once the user has pressed Enter or left the input. */
export function showValidity(link: Link, isFinished = link.stage === 'refused') {
  const { field, stage } = link;
  // A half-typed date fires no `input` event, so check `badInput` at every stage.
  const fault = stage !== 'following' || field.validity.badInput ? read(link).fault : undefined;
  // The browser itself blocks a number or date that it cannot parse, with its own message.
  const isBlockedAnyway = fault === 'unreadable' && !link.text;
  if (isBlockedAnyway) block(link, '');
  const message = fault ? messageFor(link, fault) : '';
  if (!isBlockedAnyway) block(link, message);
  const isLeft = link.report && !field.matches(':focus');
  if (message && (isFinished || isLeft)) report(link, message);
  else if (message !== link.report?.message) endReport(link);
}
