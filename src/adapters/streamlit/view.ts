import { setAttribute, setStyle } from '../../core/feature.js';
import { enhance, type Options } from '../../index.js';
import { layoutOf } from './printf.js';

/** What Python sends. Times are in milliseconds. */
export interface SliderData {
  key: string;
  /** The `key` argument that the app passed. */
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
  /** Extra values that the thumb can stop at, even between two steps. */
  stops: number[];
  values: number[];
  defaults: number[];
  /** For `select_slider`: the label of each option. */
  words?: string[];
  /** Incremented each time that Python, rather than the user, sets the value. */
  revision: number;
  marks: [value: number, label: string | null][];
  /** The `type` of the linked inputs, if there are any. */
  field: string | null;
  options: Options & { pattern?: { text: string } | null };
}

export type View = ReturnType<typeof createView>;

/** Falls back to a number input if the format cannot be parsed back. */
function fieldTypeOf({ field, options: { format, pattern } }: SliderData) {
  if (field !== 'text') return field;
  const isLengthOfTime = typeof format === 'string' && /duration|clock/i.test(format);
  return isLengthOfTime || (pattern && !layoutOf(pattern.text)) ? 'number' : field;
}

/** The view is rebuilt when this changes. */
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
    ids.length > 1 ? { 'data-range-group': '', role: 'group', 'aria-labelledby': 'label' } : {},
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

/** Validates the gradient here, because the stylesheet's check does not work in a shadow root. */
function gradientOf({ gradient }: SliderData): string {
  if (!gradient || CSS.supports('background-image', `linear-gradient(red,${gradient})`))
    return gradient ?? '';
  console.warn(`detent: gradient="${gradient}": use a list of valid CSS colours.`);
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
      // We do not know the app's language, so the two thumbs are numbered instead of named.
      control.ariaLabel = inputs.length > 1 ? `${data.label} ${index + 1}/2` : data.label;
    });
  }
  for (const input of inputs) {
    for (const name of ['max', 'min', 'step'] as const)
      setAttribute(input, name, String(data[name]));
  }
  const { words, options, defaults } = data;
  const format = words ? (index: number) => words[index] ?? '' : options.format;
  const stops = [...data.stops, ...data.values, ...chosen, ...(options.reset ? defaults : [])];
  const shared = { ...options, format, stops };
  inputs.forEach((input, index) =>
    enhance(input, { ...shared, reset: options.reset && defaults[index] }),
  );
  // Link the inputs last: a date input is rejected until its thumb has a date format.
  fields.forEach((field, index) => setAttribute(field, 'data-range-for', inputs[index]!.id));
}
