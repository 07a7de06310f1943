import { parseFormat } from './format.js';
import type { Options, Rule, Rules, Settings, Slider } from './types.js';
import { warn, wrongCall } from './warn.js';

export const anyText: Rule<string> = [(text) => text, ''];

export const onOrOff: Rule<true> = [(text) => !text || undefined, 'leave it empty'];

export function oneOf(pattern: RegExp, fix: string): Rule<string> {
  return [(text) => pattern.exec(text.toLowerCase().replace(/\s/g, ''))?.[0], fix];
}

export function amount(whenEmpty?: number): Rule<number> {
  const parse = (text: string) => (isFinite(+text) && +text >= 0 ? +text : undefined);
  return [(text) => (text ? parse(text) : whenEmpty), 'use a number of 0 or more'];
}

function parseReach(text: string) {
  const reach = text.split(/\s+/).map(amount()[0]);
  return reach.length < 3 && !reach.includes(undefined) ? (reach as number[]) : undefined;
}

/** Every option that markup can set. `use` adds those of each feature. */
export const rules: Rules = {
  ticks: amount(0),
  labels: amount(0),
  snap: oneOf(/^(step)?$/, 'leave it empty or use "step"'),
  magnet: amount(12),
  reach: [parseReach, 'use one or two numbers of 0 or more'],
  format: [
    parseFormat,
    'use number, percent, compact, duration, currency:EUR, unit:celsius, Intl options as JSON or a defined name',
  ],
  template: anyText,
  origin: anyText,
  vertical: onOrOff,
  bigStep: amount(),
  readonly: onOrOff,
};

const unknownOption = 'no such option; check its spelling, or use() its feature';

export const attributeOf = (name: string) =>
  `data-range-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

/** The `data-range-*` attributes that an author set, as opposed to those that we did. */
export function optionAttributes(element: Element): string[] {
  return element.getAttributeNames().filter((name) => /^data-range-(?!ready|dragging)/.test(name));
}

/** Sets one option from its text. Gives the fix when the text is bad. */
function assign(settings: Settings, name: string, text: string): string | undefined {
  if (!Object.hasOwn(rules, name)) return unknownOption;
  const [parse, fix] = rules[name as keyof Rules]!;
  const trimmed = text.trim();
  // Frameworks print booleans as these words.
  const isOff = /^false$/i.test(trimmed);
  try {
    const value = isOff ? undefined : parse(trimmed.replace(/^true$/i, ''));
    if (!isOff && value === undefined) return fix;
    Object.assign(settings, { [name]: value });
  } catch {
    return fix;
  }
}

/** Script options take the same road as markup, but a fault throws. */
export function readScript(options: Options, settings: Settings = {}): Settings {
  if (typeof options !== 'object' || !options) wrongCall('options must be an object');
  for (const name in options) {
    const value: unknown = options[name as keyof Options];
    if (value === undefined || value === null) continue;
    const isJson = typeof value === 'object' && !Array.isArray(value);
    const text = isJson ? JSON.stringify(value) : [value].flat().join(' ');
    const isRenderer = name === 'renderMark';
    const fix = isRenderer
      ? typeof value !== 'function' && 'use a function'
      : assign(settings, name, text);
    if (fix) wrongCall(`${name}: ${text}: ${fix}`);
    if (isRenderer) settings.renderMark = options.renderMark;
  }
  return settings;
}

export function readMarkup(element: Element, settings: Settings): Settings {
  for (const attribute of optionAttributes(element)) {
    const name = attribute.slice(11).replace(/-./g, (pair) => pair[1]!.toUpperCase());
    const fix = name !== 'group' && assign(settings, name, element.getAttribute(attribute)!);
    if (!fix) continue;
    const report = () => readMarkup(element, {});
    // A later script of the page may yet define the format.
    if (name === 'format' && document.readyState !== 'complete') addEventListener('load', report);
    else warn(element, attribute, fix);
  }
  return settings;
}

/** Warns of an option that parses but does not suit this slider, and drops it. */
export function reject(slider: Slider, name: keyof Settings, fix: string) {
  const attribute = attributeOf(name);
  const source = slider.input.closest(`[${attribute}]`);
  const value = slider.options[name] ?? source?.getAttribute(attribute);
  warn(source ?? slider.peers[0]!.input, attribute, fix, value);
  slider.settings[name] = undefined;
}
