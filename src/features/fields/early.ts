// The text that a linked input already holds when its slider is enhanced.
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

/** What the page or a person has put into the input before we came is kept, unless the slider was moved too. */
export function takeEarlyText(link: Link) {
  const { slider, field } = link;
  // A hidden input cannot tell a script's value from its markup. Elsewhere the slider's own markup counts first.
  const isPutIn = field.type === 'hidden' || field.value !== field.defaultValue;
  if (!field.value || !(isPutIn || !(slider.input.defaultValue || slider.blank))) return;
  if (field.matches(':focus')) join(link);
  else if (!holdsDefault(slider)) return;
  const { value, fault } = read(link);
  if (fault === 'min' || fault === 'max') {
    if (link.stage !== 'typing') refuse(link);
    return;
  }
  // A server may write 0 for a question that has no answer yet.
  const isUsable = field.type === 'hidden' ? isInBounds(slider, value) : !isNaN(value);
  if (!isUsable) return warn(field, 'value', 'use a value of the slider', field.value);
  startAt(slider, value);
  if (!slider.input.defaultValue) link.pagesText = field.value;
}

/**
 * HTML that is saved and restored, as by htmx's history, loses a slider's value and its answer.
 * A hidden input still has them, since its value is an attribute.
 */
export function takeRestoredText(link: Link) {
  const { slider, field } = link;
  if (field.getAttribute(ourSlider) !== identityOf(slider)) return;
  const { value } = read(link);
  const current = Number(slider.input.value);
  const isMissing = value === current ? Boolean(slider.blank) : holdsDefault(slider);
  if (isMissing && isInBounds(slider, value)) startAt(slider, value);
}
