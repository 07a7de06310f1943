import {
  borrowAttribute,
  type Draft,
  type Feature,
  keep,
  onOrOff,
  rejectOption,
  type State,
  warn,
  writeNatively,
} from '../../core/feature.js';
import { labelOf, optionsOf } from '../../shared/datalist.js';
import { arrivalOf } from '../../shared/early.js';
import { claimText } from '../../shared/overwrite.js';
import { defaultValueOf } from '../../shared/track.js';
import { spellingOf } from './spelling.js';

export interface ChoiceOptions {
  /**
   * Choose between the datalist's options, such as S, M and L. The slider snaps to them, and its
   * value is the index of the choice.
   */
  choices?: boolean;
}

/** The choices and the `value` attribute at the last refresh. */
interface Former {
  words?: string[];
  defaultValue?: string;
}

function distinctOptions(draft: Draft): HTMLOptionElement[] {
  const seen = new Set<string>();
  return optionsOf(draft).filter((option) => {
    const isRepeated = seen.has(option.value);
    if (isRepeated)
      warn(
        option,
        'value',
        'this choice is listed twice; give each option a unique value',
        option.value,
      );
    seen.add(option.value);
    return !isRepeated;
  });
}

/** Looks for a choice with this name before reading it as an index: 42 may be a shoe size. */
function indexOfChoice(words: string[], text: string): number {
  const fold = (word: string) => word.trim().toLowerCase();
  const index = words.includes(text) ? words.indexOf(text) : words.map(fold).indexOf(fold(text));
  if (index >= 0) return index;
  return /^\s*\d+\s*$/.test(text) && +text < words.length ? +text : NaN;
}

function setIndexBounds({ input, undoAtEnd }: State, count: number) {
  for (const [name, bound] of Object.entries({ min: '0', max: String(count - 1), step: '1' })) {
    if (input.getAttribute(name) !== bound) borrowAttribute(undoAtEnd, input, name, bound);
  }
}

/**
 * Selects the choice that `value="M"` names, which the browser ignores because it is not a number.
 * If the list changes, the same choice stays selected even if its index is different.
 */
function keepChoice(draft: Draft, state: State, words: string[]) {
  const { input, value, asked, followsMarkup } = state;
  const former = keep<Former>(state, 'choices', () => ({}));
  const arrival = arrivalOf(draft, state);
  const isUntouched = arrival
    ? !arrival.wasSet
    : followsMarkup && former.defaultValue !== input.defaultValue;
  // So far the input ran from 0 to 100, so a value past the last index also means a user's move.
  const isMoved = arrival?.wasSet && (arrival.wasMoved || value >= words.length);
  const toDefault = () =>
    writeNatively(input, Math.round(defaultValueOf(draft, 0, words.length - 1)));
  const formerChoice = former.words?.[value];
  const index = formerChoice === undefined ? -1 : words.indexOf(formerChoice);
  setIndexBounds(state, words.length);
  if (isMoved) writeNatively(input, arrival.place * (words.length - 1));
  else if (isUntouched) toDefault();
  else if (index >= 0 && index !== value && asked === undefined) writeNatively(input, index);
  draft.onReset.push(toDefault);
  Object.assign(former, { words, defaultValue: input.defaultValue });
}

/** Ignores an unknown choice, for which the browser would move the thumb to the middle. */
function rejectUnknownChoices(draft: Draft, words: string[]) {
  const { input, parse } = draft;
  const fix = `no such choice; use one of ${words.join(', ')}`;
  if (input.defaultValue && isNaN(parse(input.defaultValue))) warn(input, 'value', fix);
  draft.refuses = (given) => {
    const isUnknown = typeof given === 'string' && isNaN(+given) && isNaN(parse(given));
    if (isUnknown) warn(input, 'value', fix, given);
    return isUnknown;
  };
}

function offer(
  draft: Draft<{ choices: true; snap: string }>,
  state: State,
  options: HTMLOptionElement[],
) {
  const words = options.map(({ value }) => value);
  draft.parse = (text) => indexOfChoice(words, text);
  draft.wording = () => ({
    one(value) {
      const option = options[Math.round(value)];
      return option ? labelOf(option) || option.value : '';
    },
  });
  draft.settings.snap = '';
  draft.optionsAreWords = true;
  claimText(draft);
  draft.spelling = spellingOf(words);
  rejectUnknownChoices(draft, words);
  keepChoice(draft, state, words);
}

/** A slider of named choices. The input holds the index, and a linked hidden input the name. */
export const choices: Feature<{ choices: true }> = {
  name: 'choices',
  rules: { choices: onOrOff },

  prepare(draft, state) {
    if (!draft.settings.choices) return;
    const options = distinctOptions(draft);
    if (options.length > 0) offer(draft, state, options);
    else rejectOption(draft, 'choices', 'add a datalist with one option for each choice');
  },
};
