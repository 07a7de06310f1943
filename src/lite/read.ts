// Reads an input's markup into a model.
import { parseNumber } from '../core/slider/bounds.js';
import { decimalsFor } from '../core/slider/format.js';
import { stepGrid } from '../math/grid.js';
import { linear } from '../math/linear.js';
import { generatedMarks } from '../math/marks.js';
import { stopGrid } from '../math/stops.js';
import { markLimit } from '../math/ticks.js';
import { labelOf } from '../shared/datalist.js';
import { namedFormats, parseNumberFormat } from '../shared/number-formats.js';
import type { Model, Settings } from './slider.js';

/** Frameworks print booleans as words, so `false` is no option and `true` an empty one. */
export function readSettings({ attributes }: Element): Settings {
  const settings: Settings = {};
  for (const { name, value } of attributes) {
    const [, option] = /^data-range-(?!ready|dragging)(.+)/.exec(name) ?? [];
    if (option && !/^false$/i.test(value)) settings[option] = value.replace(/^true$/i, '').trim();
  }
  return settings;
}

/** The author's marks and the generated ones, in order. The first label at a value wins. */
export function marksOf(model: Model, length?: number, retries?: number) {
  const byValue = new Map<number, Model['marks'][number]>();
  for (const mark of [...model.listed, ...generatedMarks(model, length, retries)]) {
    if (!byValue.get(mark.value)?.label) byValue.set(mark.value, mark);
  }
  return [...byValue.values()].sort((one, other) => one.value - other.value);
}

/** Throws if an option is wrong or is one of the full script's. */
export function readModel(
  input: HTMLInputElement,
  { format, template, snap, ticks, labels, ...others }: Settings,
  locale: string | undefined,
): Model {
  const number = (text: string, usual: number) => (isNaN(parseNumber(text)) ? usual : Number(text));
  const min = number(input.min, 0);
  const max = Math.max(min, number(input.max, 100));
  const step = /^any$/i.test(input.step) ? 0 : Math.max(0, number(input.step, 1)) || 1;
  const bounds = { min, max, step, base: number(input.min || input.defaultValue, 0) };
  const isWrong = (interval?: string) => interval && !(Number(interval) * markLimit > max - min);
  if (Object.keys(others)[0] || isWrong(ticks) || isWrong(labels) || (snap && snap !== 'step'))
    throw new Error();

  const model = {
    bounds,
    locale,
    template,
    settings: { format: format !== undefined },
    curve: linear(min, max),
    grid: stepGrid(bounds),
    ticks: ticks === undefined ? ticks : Number(ticks),
    labels: labels === undefined ? labels : Number(labels),
    snaps: snap !== undefined,
    areStops: snap === '',
  } as Model;
  const numeric = { model, track: bounds };
  // For a name that is not there, the next line throws.
  const wording = parseNumberFormat(format ?? '', (name) => namedFormats[name]!);
  model.format = wording(numeric).one;
  model.wording = () => (value, decimals) =>
    wording(numeric, Math.min(decimalsFor(numeric), decimals)).one(value);
  model.listed = [...(input.list?.options ?? [])].flatMap((option) => {
    const value = parseFloat(option.value);
    const isLegal = !option.disabled && model.grid(value) === value;
    return isLegal ? { value, label: labelOf(option), listed: true } : [];
  });
  model.marks = marksOf(model);
  if (model.areStops && model.marks[0])
    model.grid = stopGrid((model.stops = model.marks.map(({ value }) => value)));
  return model;
}
