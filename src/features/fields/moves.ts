// What a linked input hears, and ignores, while its slider's `input` event is under way.
import { afterPage, listen, type Slider } from '../../core/feature.js';
import { decimalsOf } from '../../math/numbers.js';
import type { Link } from './link.js';
import { parse } from './reading.js';
import { tell } from './write.js';

/**
 * When a person moves the slider, a model that is bound to the input hears of it. The slider's own
 * listeners come first, or a framework that renders in between would write the old value back.
 */
export function passMovesOn({ input, undo }: Slider, links: Link[]) {
  listen(undo, input, 'input', (event: Event) => {
    const moves = links.map((link) => {
      const move = { event, isPassedOn: false };
      if (!link.lastMove?.event.eventPhase) link.lastMove = move;
      return { link, move };
    });
    afterPage(event, () => {
      for (const { link, move } of moves) {
        move.isPassedOn = true;
        if (link.stage === 'following') tell(link, 'input', false);
      }
    });
  });
}

/** React, Vue, Svelte and Alpine each leave a symbol or a `_name` on an input that they bind. */
export const isBoundByFramework = (field: Element) =>
  Reflect.ownKeys(field).some((key) => typeof key === 'symbol' || key.startsWith('_'));

/** Notes which listener has read the input, since one that corrects a value reads it first. */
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
 * Most writes during a move only display the value, perhaps rounded or out of date. One from a
 * listener on an ancestor may be a correction, such as a cap. A framework's never is: it listens on an
 * ancestor on the slider's behalf, and any listener may make it render an old model.
 */
export function isEchoOfMove(link: Link, text: string): boolean {
  const { slider, field, lastMove } = link;
  if (!lastMove?.event.eventPhase) return false;
  const { currentTarget } = lastMove.event;
  if (lastMove.isPassedOn || currentTarget === slider.input || isBoundByFramework(field))
    return true;
  return lastMove.reader !== currentTarget && showsValue(link, text);
}
