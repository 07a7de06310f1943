// Forwards a slider's `input` event to its linked inputs, and detects writes that only echo it.
import { afterPage, listen, type Slider } from '../../core/feature.js';
import { decimalsOf } from '../../math/numbers.js';
import type { Link } from './link.js';
import { parse } from './reading.js';
import { dispatch } from './write.js';

const isBeingDispatched = (event: Event) => event.eventPhase > 0;

/**
 * When the user moves the slider, dispatches `input` on each linked input to update state that is
 * bound to it. The slider's own listeners run first, or a framework that renders in between would
 * write the old value back.
 */
export function passMovesOn({ input, undo }: Slider, links: Link[]) {
  listen(undo, input, 'input', (event: Event) => {
    const moves = links.map((link) => {
      const move = { event, isPassedOn: false };
      if (!link.lastMove || !isBeingDispatched(link.lastMove.event)) link.lastMove = move;
      return { link, move };
    });
    afterPage(event, () => {
      for (const { link, move } of moves) {
        move.isPassedOn = true;
        if (link.stage === 'following') dispatch(link, 'input', false);
      }
    });
  });
}

/** React, Vue, Svelte and Alpine each add a symbol or a `_name` property to an input they bind. */
export const isBoundByFramework = (field: Element) =>
  Reflect.ownKeys(field).some((key) => typeof key === 'symbol' || key.startsWith('_'));

/** Records which listener read the input's value. One that corrects a value reads it first. */
export function noteRead({ lastMove }: Link) {
  if (lastMove) lastMove.reader = lastMove.event.currentTarget;
}

/** Whether a text is the slider's value, plain or formatted, with the same decimals or fewer. */
function showsValue(link: Link, text: string): boolean {
  const isRounding = (number: number) =>
    Math.abs(number - link.slider.value) < 0.999 * 10 ** -decimalsOf(number);
  return isRounding(Number(text)) || isRounding(parse(link, text));
}

/**
 * Whether a write during the slider's `input` event only displays the value, perhaps rounded or
 * stale. Most do, but a listener on an ancestor may be correcting it, for example to a cap. A
 * framework's write is never a correction: it delegates the slider's events to an ancestor, and any
 * listener may make it render stale state.
 */
export function isEchoOfMove(link: Link, text: string): boolean {
  const { slider, field, lastMove } = link;
  if (!lastMove || !isBeingDispatched(lastMove.event)) return false;
  const { currentTarget } = lastMove.event;
  if (lastMove.isPassedOn || currentTarget === slider.input || isBoundByFramework(field))
    return true;
  return lastMove.reader !== currentTarget && showsValue(link, text);
}
