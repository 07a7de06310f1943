// Reads an input's bounds, ticks, labels, allowed values and format from its markup.
import { warn } from '../core/dom/warn.js';
import { parseLoosely, readBounds } from '../core/slider/bounds.js';
import { decimalsFor, plainNumber } from '../core/slider/format.js';
import { localeOf } from '../core/slider/locale.js';
import { attributeOf } from '../core/slider/option-names.js';
import { stepGrid } from '../math/grid.js';
import { linear } from '../math/linear.js';
import { generatedMarks, type Plan } from '../math/marks.js';
import { stopGrid } from '../math/stops.js';
import { hasTooManyMarks, markOf, optionsListedBy, tooManyMarks } from '../shared/datalist.js';
import { endTextsOf, withEndText } from '../shared/names.js';
import type { TrackMark } from '../shared/notes.js';
import { readSettings } from './settings.js';

export type Model = ReturnType<typeof readModel>;

/**
 * Merges the datalist's ticks and labels with the generated ones, sorted by value. The first label
 * at a value wins.
 */
export function marksOf(plan: Plan, listed: TrackMark[], length?: number, retries?: number) {
  const byValue = new Map<number, TrackMark>();
  for (const mark of [...listed, ...generatedMarks(plan, length, retries)]) {
    if (!byValue.get(mark.value)?.label) byValue.set(mark.value, mark);
  }
  return [...byValue.values()].sort((one, other) => one.value - other.value);
}

export function readModel(input: HTMLInputElement) {
  const settings = readSettings(input);
  const bounds = readBounds(input);
  for (const name of ['ticks', 'labels'] as const) {
    if (!hasTooManyMarks(bounds, settings[name])) continue;
    warn(input, attributeOf(name), tooManyMarks);
    settings[name] = undefined;
  }
  const { format = plainNumber, template, minText, maxText, ticks, labels, snap } = settings;
  const numeric = { model: { bounds, settings, locale: localeOf(input) }, track: bounds };
  const curve = linear(bounds.min, bounds.max);
  const steps = stepGrid(bounds);
  const endText = endTextsOf(settings, steps);

  function labelText(value: number, decimals: number) {
    const { one } = format(numeric, Math.min(decimalsFor(numeric), decimals));
    return withEndText({ endText }, value, one(value));
  }
  const plan: Plan = {
    bounds,
    curve,
    ticks,
    labels,
    areStops: snap === '',
    wording: () => labelText,
  };
  const listed = optionsListedBy(input).flatMap(
    (option) => markOf(option, parseLoosely(option.value), bounds) ?? [],
  );
  const marks = marksOf(plan, listed);
  const stops = plan.areStops && marks.length ? marks.map(({ value }) => value) : undefined;
  const hasNamedStops = stops && listed.some(({ label }) => label);

  return {
    settings,
    bounds,
    curve,
    plan,
    listed,
    marks,
    /** The allowed values, if the slider snaps to its ticks. */
    stops,
    grid: stops ? stopGrid(stops) : steps,
    snaps: snap !== undefined,
    format: format(numeric).one,
    template,
    endText,
    /** The author chose a format, a template or the like, so our text replaces the page's. */
    ownsText: Boolean(settings.format || template || minText || maxText || hasNamedStops),
  };
}
