// The logic that `Range` and `RangeGroup` share.
import { createElement, Fragment, useState } from 'react';
import { warn } from '../../core/feature.js';
import { useAnswer, useQuestion } from './answer.js';
import { useBoundsWarning } from './bounds.js';
import { useCommit } from './commit.js';
import { useDraft } from './draft.js';
import { useEarlyMoves } from './early-moves.js';
import {
  type Host,
  useBeforePaint,
  useEnhancer,
  useMaySubmit,
  useValueForChoices,
} from './hooks.js';
import type { LinkedInputProps } from './linked-input.js';
import { choicesOf, useMarkNodes } from './marks.js';
import {
  areNumbers,
  attributesOf,
  type PlainOptions,
  serverText,
  type SliderProps,
} from './props.js';
import { useValidity } from './validity.js';

interface Given extends Pick<SliderProps, 'marks' | 'renderMark'> {
  value: unknown;
  defaultValue: unknown;
  valueAs: string | undefined;
  /** `min`, `max` and `step`. */
  bounds: unknown[];
  thumbCount: number;
  /** The `input` prop. */
  linked: boolean | LinkedInputProps | undefined;
  /** Whether the app has a handler for each move, and not only for the commit. */
  handlesMoves: boolean;
  onCommit: ((values: number[]) => void) | undefined;
}

const valueAsFix = `use "text", import from 'detent/react', and list any choices in marks`;

export function useSlider(host: Host, options: PlainOptions, given: Given) {
  const { defaultValue, valueAs, marks, renderMark, linked, handlesMoves, onCommit } = given;
  const [value, draft] = useDraft(host, given.value);
  const unanswered = useQuestion(options.unanswered, value);
  const attributes = attributesOf({ ...options, unanswered });
  const [first] = useState(value ?? defaultValue);
  // This never changes, so React does not overwrite the text that Detent writes to the output.
  const [firstText] = useState(() => serverText(options, first));
  const nodes = useMarkNodes({ marks, renderMark, choices: options.choices });

  const signature = JSON.stringify(attributes) + given.thumbCount;
  useEarlyMoves(host);
  useEnhancer(host, { format: options.format, renderMark: nodes.renderMark }, signature);
  useBeforePaint(() => {
    if (valueAs) warn(host.current!, 'valueAs', valueAsFix, valueAs);
  }, [valueAs]);
  useValueForChoices(host, value, options.choices ? choicesOf(marks).join() : undefined);
  useBoundsWarning(host, value);
  const noteAnswer = useAnswer(host, value);
  const commit = useCommit(host, { value: given.value, draft, handlesMoves, onCommit });
  useValidity(
    host,
    typeof linked === 'object' ? linked.onValidityChange : undefined,
    given.thumbCount,
  );
  const maySubmit = useMaySubmit(unanswered !== false || !areNumbers(first, ...given.bounds));

  /** Returns the value to reset to. React overwrites a controlled input's `value` attribute. */
  function defaultAt(index: number) {
    const start: unknown = [value === undefined ? defaultValue : first].flat()[index];
    const isNeeded = typeof start === 'number' && (value !== undefined || options.choices);
    return isNeeded ? start : undefined;
  }

  function noteChange(input: HTMLInputElement) {
    noteAnswer(input);
    commit.noteMove(input);
  }

  /** `null` becomes '', which keeps the input controlled and puts the thumb in the middle. */
  const valueAt = (index: number) =>
    value === null ? '' : [value as number | string | undefined].flat()[index];

  /** Returns a linked input's text until Detent writes it. */
  const textAt = (index: number) =>
    serverText(options, [value ?? defaultValue].flat()[index]).trim();

  const extras = createElement(Fragment, null, nodes.portals, commit.node);
  return { attributes, firstText, textAt, extras, noteChange, maySubmit, defaultAt, valueAt };
}
