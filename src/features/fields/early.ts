// Handles text that is already in a linked input when its slider is enhanced.
import { advance, type Slider, warn, writeNatively } from '../../core/feature.js';
import { holdsDefault } from '../../shared/early.js';
import { join, refuse } from './edit.js';
import { identityOf, type Link, ourSlider } from './link.js';
import { read } from './reading.js';

const isInBounds = ({ model: { bounds } }: Slider, value: number) =>
  value >= bounds.min && value <= bounds.max;

function startAt(slider: Slider, value: number) {
  writeNatively(slider.input, value);
  advance(slider, 'write');
  slider.blank = undefined;
}

/** Moves the slider to the text entered before we ran, unless the slider was also moved. */
export function takeEarlyText(link: Link) {
  const { slider, field } = link;
  // A hidden input's value always counts, because a script's write looks the same as markup. For
  // other inputs, a value in the markup counts only if the slider has no `value` attribute.
  const isPutIn = field.type === 'hidden' || field.value !== field.defaultValue;
  const hasOwnStart = Boolean(slider.input.defaultValue || slider.blank);
  if (!field.value || (hasOwnStart && !isPutIn)) return;
  if (field.matches(':focus')) join(link);
  else if (!holdsDefault(slider)) return;
  const { value, fault } = read(link);
  if (fault === 'min' || fault === 'max') {
    if (link.stage !== 'typing') refuse(link);
    return;
  }
  // Ignore a hidden value that is out of range: a server may write 0 for "no answer yet".
  const isUsable = field.type === 'hidden' ? isInBounds(slider, value) : !isNaN(value);
  if (!isUsable)
    return warn(
      field,
      'value',
      'the linked slider cannot take this value; use one within its range',
      field.value,
    );
  startAt(slider, value);
  if (!slider.input.defaultValue) link.pagesText = field.value;
}

/**
 * Recovers a slider's value and answered state from its hidden input. HTML that is saved and
 * restored, as in htmx's history, loses both, but a hidden input's value is an attribute.
 */
export function takeRestoredText(link: Link) {
  const { slider, field } = link;
  if (field.getAttribute(ourSlider) !== identityOf(slider)) return;
  const { value } = read(link);
  const current = Number(slider.input.value);
  const isMissing = value === current ? Boolean(slider.blank) : holdsDefault(slider);
  if (isMissing && isInBounds(slider, value)) startAt(slider, value);
}
