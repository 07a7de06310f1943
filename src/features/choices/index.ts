import {
  borrowAttribute,
  type Feature,
  onOrOff,
  rejectOption,
  type Slider,
  warn,
  writeNatively,
} from '../../core/feature.js';
import { labelOf, optionsOf } from '../../shared/datalist.js';
import { optionsAreWords, spellings } from '../../shared/notes.js';
import { defaultValueOf } from '../../shared/track.js';

export interface ChoiceOptions {
  /** The datalist's options are words, at 0, 1, 2 and so on, and the slider snaps to them. */
  choices?: boolean;
}

type Chooser = Slider<{ choices: true; snap: string }>;

/** For each slider, its words and its `value` attribute at the last refresh. */
const formerWords = new WeakMap<Slider, string[]>();
const formerDefaults = new WeakMap<Slider, string>();

function distinctOptions(slider: Slider): HTMLOptionElement[] {
  const seen = new Set<string>();
  return optionsOf(slider).filter((option) => {
    if (!seen.has(option.value)) return seen.add(option.value);
    warn(option, 'value', 'give each choice its own word', option.value);
  });
}

/** A word is looked for first, since it may be a number itself, such as a shoe size. */
function placeOf(words: string[], text: string): number {
  const fold = (word: string) => word.trim().toLowerCase();
  const place = words.includes(text) ? words.indexOf(text) : words.map(fold).indexOf(fold(text));
  if (place >= 0) return place;
  return /^\s*\d+\s*$/.test(text) && +text < words.length ? +text : NaN;
}

function lendBounds({ input, undoAtEnd }: Slider, count: number) {
  for (const [name, bound] of Object.entries({ min: '0', max: String(count - 1), step: '1' })) {
    if (input.getAttribute(name) !== bound) borrowAttribute(undoAtEnd, input, name, bound);
  }
}

/** The browser ignores a word in `value`. And when the list changes, the choice stays the same word. */
function keepChoice(slider: Slider, words: string[], isUntouched: boolean) {
  const { input, value } = slider;
  const { defaultValue } = input;
  const fix = `use one of ${words.join(', ')}`;
  // The browser would take an unknown word for the middle of the track.
  slider.refuses = (given) => {
    const isUnknown = typeof given === 'string' && isNaN(+given) && isNaN(slider.parse(given));
    if (isUnknown) warn(input, 'value', fix, given);
    return isUnknown;
  };
  if (defaultValue && isNaN(slider.parse(defaultValue))) warn(input, 'value', fix);
  const toDefault = () =>
    writeNatively(input, Math.round(defaultValueOf(slider, 0, words.length - 1)));
  const place = words.indexOf(formerWords.get(slider)?.[value] as string);
  if (isUntouched) toDefault();
  else if (place >= 0 && place !== value && slider.asked === undefined) writeNatively(input, place);
  slider.onReset.push(toDefault);
  formerWords.set(slider, words);
  formerDefaults.set(slider, defaultValue);
}

/** Before we came, the browser may have restored a value, or a script or a person may have set one. */
function holdsDefault(slider: Slider): boolean {
  const { input } = slider;
  if (slider.value !== undefined) {
    return slider.followsMarkup && formerDefaults.get(slider) !== input.defaultValue;
  }
  const found = input.value;
  writeNatively(input, input.defaultValue);
  const isSame = input.value === found;
  writeNatively(input, found);
  return isSame;
}

function offer(slider: Chooser, options: HTMLOptionElement[]) {
  const words = options.map(({ value }) => value);
  slider.parse = (text) => placeOf(words, text);
  slider.wording = () => ({
    one(value) {
      const option = options[Math.round(value)];
      return option ? labelOf(option) || option.value : '';
    },
  });
  slider.settings.snap = '';
  slider.ownsText = true;
  optionsAreWords.set(slider, true);
  spellings.set(slider, { write: (value) => words[value]!, read: slider.parse });
  const isUntouched = holdsDefault(slider);
  lendBounds(slider, words.length);
  keepChoice(slider, words, isUntouched);
}

/** A slider of words. The input holds the number, and a linked hidden input the word. */
export const choices: Feature<{ choices: true }> = {
  name: 'choices',
  rules: { choices: onOrOff },

  prepare(slider) {
    if (!slider.settings.choices) return;
    const options = distinctOptions(slider);
    if (options[0]) offer(slider, options);
    else rejectOption(slider, 'choices', 'add a datalist with an option for each word');
  },
};
