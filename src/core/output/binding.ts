// Decides how much of an `<output>`'s text we may write, and writes it.
import { companionsOf, idsNamedBy } from '../dom/companions.js';
import { setAttribute, setStyle } from '../dom/elements.js';
import { schedule, writing } from '../dom/frame.js';
import { isOff } from '../dom/ranges.js';
import { borrowAttribute, keep, type Steps, undoAll } from '../dom/undo.js';
import { atValue, textOf } from '../slider/text.js';
import type { Slider } from '../slider/types.js';
import { type Change, createContent, ourMark, saysSomething } from './content.js';
import { bindFollower, copySizes } from './follow.js';
import { createNumbers } from './numbers.js';
import { holdRoom, sampleValues } from './room.js';

/** We write all of the text, only the number in it (the 5 in "5 seats"), or nothing. */
type Share = 'all' | 'number' | 'none';

/** We stop writing when the page writes to an output, and start again when the page empties it. */
const shareAfter: Partial<Record<Change, Share>> = { emptied: 'all', rewritten: 'none' };

/** Keyed by the output, so a binding survives when a new input takes the old one's id. */
const bindings = new WeakMap<Element, ReturnType<typeof createBinding>>();

/** Call this when something else has replaced the output's content. */
export const noteRewrite = (output: Element) => bindings.get(output)?.noteRewrite();

function sampleTexts(low: Slider, isRange: boolean): string[] {
  const values = sampleValues(low.model, low.track.curve);
  const at = (value: number) => atValue(low, value);
  const texts = values.flatMap((value) =>
    isRange
      ? [textOf(at(values[0]!), at(value)), textOf(at(value), at(values.at(-1)!))]
      : textOf(at(value)),
  );
  return [low.blank?.text ?? '', ...texts];
}

function createBinding(output: HTMLOutputElement) {
  const firstMark = output.getAttribute(ourMark);
  const firstShare: Share =
    firstMark === '' || !saysSomething(output.textContent) ? 'all' : 'number';
  const content = createContent(output, firstMark === '');
  const numbers = createNumbers(output, firstMark ?? '');
  const undoAriaLive: Steps = [];
  let share: Share = firstShare;
  let named: Slider[] = [];
  /** The text that we last wrote, which a translator may have changed since. */
  let ourText: string | undefined;
  let isResetting = false;

  function noteChange() {
    const change = content.takeChange();
    numbers.forget(change === 'none');
    // A form reset rewrites the text too, but that does not count as the page writing to it.
    const afterReset = change === 'none' ? share : firstShare;
    const next = isResetting ? afterReset : shareAfter[change];
    if (next) {
      share = next;
      ourText = undefined;
    }
    if (share === 'none' && !named[0]?.model.ownsText) content.disown();
    isResetting = false;
  }

  // Runs in the next frame, so that the page's listeners can write first.
  const writeNumbers = writing(() => {
    if (named.length === 0) return;
    if (content.hasChanged()) paint();
    const texts = share === 'number' ? numbers.update(named) : undefined;
    if (!texts) return;
    content.write(texts);
    setAttribute(output, ourMark, numbers.shown());
  });

  function writeAll(low: Slider) {
    const text = textOf(low, named.at(-1));
    const write = () => {
      if (text !== ourText) content.replace(text);
      ourText = text;
    };
    if (low.model.overwrite) low.model.overwrite(output, text, named, write);
    else write();
  }

  function paint() {
    const low = named[0]!;
    if (content.hasChanged()) noteChange();
    const { ownsText } = low.model;
    if (share === 'number' && !ownsText && !numbers.find(named)) share = 'none';
    const now = ownsText ? 'all' : share;
    if (now === 'all') writeAll(low);
    setAttribute(output, ourMark, now === 'number' ? numbers.shown() : now === 'all');
    // An output is a live region, but screen readers already announce the input's value.
    if (now === 'none') undoAll(undoAriaLive);
    else if (!output.hasAttribute('aria-live'))
      borrowAttribute(undoAriaLive, output, 'aria-live', 'off');

    if (now === 'number' && numbers.areStale(named)) schedule(writeNumbers);
  }

  return {
    noteRewrite() {
      noteChange();
      paint();
    },
    bind(sliders: Slider[]) {
      if (sliders.some((slider, index) => slider !== named[index])) numbers.forget();
      named = sliders;
      const { model, track } = named[0]!;
      for (const slider of named) slider.model.onReset.push(() => (isResetting = true));
      track.painters.push(paint);
      if (share === 'all' || model.ownsText)
        holdRoom(named[0]!.undo, output, () => sampleTexts(named[0]!, named.length > 1));
    },
    release(slider: Slider) {
      if (named[0] !== slider) return;
      named = [];
      bindings.delete(output);
      undoAll(undoAriaLive);
      setAttribute(output, ourMark, firstMark);
      content.restore();
    },
  };
}

function followThumb(slider: Slider) {
  const { input, track, undo } = slider;
  const output = bindFollower(undo, input);
  if (!output) return;
  track.painters.push(() => setStyle(output, '--range-position', slider.position));
  // The slider may have been released by the time that this runs.
  const copyIfFollowing = () => {
    if (output.style.getPropertyValue('--range-position'))
      copySizes(output, getComputedStyle(input));
  };
  track.onRestyle.push(writing(copyIfFollowing));
  // Undo steps run in reverse, so this one runs after `--range-position` is removed.
  undo.unshift(() => {
    copySizes(output);
    if (!output.style.length) setAttribute(output, 'style');
  });
}

export function bindOutputs(slider: Slider) {
  if (slider.track.thumbs.length === 1) followThumb(slider);
  for (const output of companionsOf<HTMLOutputElement>(slider.input, 'output')) {
    const ids = idsNamedBy(output);
    const named = slider.track.thumbs.filter(({ input }) => ids.includes(input.id));
    // An output that also names other inputs holds the page's own calculation.
    if (named.length < ids.length || named[0] !== slider || isOff(output)) continue;
    const binding = bindings.get(output) ?? createBinding(output);
    bindings.set(output, binding);
    binding.bind(named);
    keep(slider, output, () => ({ remove: () => bindings.get(output)?.release(slider) }));
  }
}
