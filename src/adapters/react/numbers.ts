// Converts dates and choices to numbers, the only values that a range input accepts.
// Server-rendered HTML then positions the thumb and submits correctly before any script runs.
import { defaultStep, kinds, onTrack, withDefaultBounds } from '../../features/time/kinds.js';
import { parseIso } from '../../math/iso.js';
import { parseLength } from '../../math/lengths.js';
import { choicesOf } from './marks.js';
import type { SliderProps } from './props.js';

export type ValueProps = Pick<SliderProps, 'choices' | 'marks' | 'format' | 'unanswered'> &
  Partial<Record<'min' | 'max' | 'step' | 'value' | 'defaultValue', unknown>>;

/** Wraps a parser so that text it cannot parse is left for the core to parse or warn about. */
const reading =
  (parse: (text: string) => number) =>
  (given: unknown): unknown => {
    if (Array.isArray(given)) return given.map(reading(parse));
    const number = typeof given === 'string' ? parse(given) : NaN;
    return isNaN(number) ? given : number;
  };

function forChoices({ marks, value, defaultValue }: ValueProps) {
  const words = choicesOf(marks);
  const read = reading((word) => (words.includes(word) ? words.indexOf(word) : NaN));
  return {
    min: 0,
    max: words.length - 1,
    step: 1,
    value: read(value),
    defaultValue: read(defaultValue),
  };
}

function forTime(props: ValueProps) {
  const kind = kinds.find((one) => one === props.format);
  if (!kind) return {};
  // A `datetime` with no offset is in the user's time zone, which a server cannot know.
  const toInstant = (wall: number) => (kind === 'datetime' ? NaN : wall);
  const read = reading((text) => (isNaN(+text) ? parseIso(text, { toInstant }) : parseFloat(text)));
  const [min, max] = [read(props.min ?? 0), read(props.max)];
  const isKnown = typeof min === 'number' && typeof (max ?? 0) === 'number';
  const bounds = isKnown ? withDefaultBounds(kind, min, max as number | undefined) : undefined;
  const place = (given: unknown): unknown => {
    if (Array.isArray(given)) return given.map(place);
    return bounds && typeof given === 'number' ? onTrack(given, bounds) : given;
  };
  return {
    min,
    max: bounds?.max ?? max,
    step: reading(parseLength)(props.step) ?? defaultStep(kind),
    value: place(read(props.value)),
    defaultValue: place(read(props.defaultValue)),
  };
}

export function withNumbers<Given extends ValueProps>(props: Given): Given {
  return {
    ...props,
    ...(props.choices && props.marks?.length ? forChoices(props) : forTime(props)),
  };
}
