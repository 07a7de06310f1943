import { setAttribute, setStyle } from '../../core/feature.js';
import { enhance, type Options } from '../../index.js';
import { layoutOf } from './printf.js';

/** What Python sends. Times are in milliseconds. */
export interface SliderData {
  key: string;
  /** The key that the app gave. */
  name: string | null;
  label: string;
  help: string | null;
  disabled: boolean;
  labelVisibility: 'visible' | 'hidden' | 'collapsed';
  look: string | null;
  gradient: string | null;
  min: number;
  max: number;
  step: number;
  /** The thumb can stop at these, also where they lie between two steps. */
  stops: number[];
  values: number[];
  defaults: number[];
  /** For `select_slider`: the text of each number. */
  words?: string[];
  /** Rises each time that Python, not the person, sets the value. */
  revision: number;
  marks: [value: number, label: string | null][];
  /** The type of the linked fields, if there are any. */
  field: string | null;
  options: Options & { pattern?: { text: string } | null };
}

export type View = ReturnType<typeof createView>;

/** A text input needs a format that can be read back. */
function fieldTypeOf({ field, options: { format, pattern } }: SliderData) {
  if (field !== 'text') return field;
  const isLengthOfTime = typeof format === 'string' && /duration|clock/i.test(format);
  return isLengthOfTime || (pattern && !layoutOf(pattern.text)) ? 'number' : field;
}

/** A view lasts for as long as this stays the same. */
export const shapeOf = (data: SliderData) =>
  [data.key, data.values.length, fieldTypeOf(data), !data.words].join();

export function createView(data: SliderData) {
  const { values } = data;
  const field = fieldTypeOf(data);
  const root = document.createElement('div');
  function add<Tag extends keyof HTMLElementTagNameMap>(
    parent: Element,
    tag: Tag,
    attributes = {},
  ) {
    const element = parent.appendChild(document.createElement(tag));
    for (const [name, value] of Object.entries<string>(attributes))
      element.setAttribute(name, value);
    return element;
  }
  const ids = values.map((_, index) => `thumb-${index}`);
  const heading = add(root, 'div', { class: 'heading' });
  const label = add(heading, 'label', { id: 'label', for: ids[0] });
  const helpButton = add(heading, 'button', {
    class: 'help',
    type: 'button',
    popovertarget: 'help',
    'aria-describedby': 'help',
  });
  const help = add(heading, 'div', { id: 'help', popover: '' });
  add(heading, 'output', { for: ids.join(' ') });
  const track = add(
    root,
    'div',
    ids[1] ? { 'data-range-group': '', role: 'group', 'aria-labelledby': 'label' } : {},
  );
  const inputs = ids.map((id) =>
    add(track, 'input', { id, type: 'range', list: 'marks', 'aria-describedby': 'help' }),
  );
  const list = add(root, 'datalist', { id: 'marks' });
  const row = add(root, 'div', { class: 'fields' });
  const fields = field ? ids.map(() => add(row, 'input', { type: field })) : [];
  helpButton.textContent = '?';
  return { root, label, helpButton, help, inputs, list, fields };
}

/** The stylesheet's own check of a gradient does not work inside a shadow root. */
function gradientOf({ gradient }: SliderData): string {
  if (!gradient || CSS.supports('background-image', `linear-gradient(red,${gradient})`))
    return gradient ?? '';
  console.warn(`detent: gradient="${gradient}": use CSS colours.`);
  return '';
}

export function updateView(
  { root, label, helpButton, help, inputs, list, fields }: View,
  data: SliderData,
  chosen: number[] = [],
) {
  root.className = data.look ? `slider detent-${data.look}` : 'slider';
  root.dataset.label = data.labelVisibility;
  setStyle(root, '--range-track-gradient', gradientOf(data));
  label.textContent = data.label;
  help.textContent = data.help;
  helpButton.hidden = !data.help;
  helpButton.title = data.help ?? '';
  const marks = data.marks.map(([value, text]) => new Option(text ?? '', String(value)));
  list.replaceChildren(...marks);
  for (const controls of [inputs, fields]) {
    controls.forEach((control, index) => {
      control.disabled = data.disabled;
      // The app's language is not known, so the ends of a range are numbered.
      control.ariaLabel = inputs[1] ? `${data.label} ${index + 1}/2` : data.label;
    });
  }
  for (const input of inputs) {
    for (const name of ['max', 'min', 'step'] as const)
      setAttribute(input, name, String(data[name]));
  }
  const { words, options, defaults } = data;
  const format = words ? (place: number) => words[place] ?? '' : options.format;
  const stops = [...data.stops, ...data.values, ...chosen, ...(options.reset ? defaults : [])];
  const shared = { ...options, format, stops };
  inputs.forEach((input, index) =>
    enhance(input, { ...shared, reset: options.reset && defaults[index] }),
  );
  // A box for a date is refused until its thumb has a date format, and the thumbs get theirs in turn.
  fields.forEach((field, index) => setAttribute(field, 'data-range-for', inputs[index]!.id));
}
