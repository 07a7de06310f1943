// With a format or named stops, our text replaces whatever the page writes to an `<output>`. If the page
// wrote a result of its own there, such as a price, we warn. When in doubt, we do not.
import { type Draft, canWarn, ourMark, saysSomething, textNodesIn, warn } from '../core/feature.js';
import { showsValue } from '../math/shown.js';

interface History {
  /** Texts that are no mistake: the server's, which a DOM morph restores, and the one that a reset restores. */
  firstText: string;
  resetText?: string;
  /** The output's text and text nodes after our last write. */
  lastText?: string;
  lastNodes?: Node[];
  /** What the slider has shown lately, newest first. A page that echoes the value may lag behind it. */
  recent: { text: string; values: number[] }[];
  hasWarned?: boolean;
}

const recentLimit = 100;

const histories = new WeakMap<Element, History>();

/** Translators wrap text in `<font>`, or edit its nodes. So do frameworks, but a price has digits. */
function mayBeTranslated(output: HTMLOutputElement, { lastNodes }: History): boolean {
  const text = output.textContent;
  // In Firefox `output.value` edits the node too, but it leaves the default value as it was.
  const isEditedInPlace =
    output.defaultValue === text && textNodesIn(output).every((node) => lastNodes?.includes(node));
  return output.querySelector('font') !== null || (isEditedInPlace && !/\d/.test(text));
}

function hasPageText(output: HTMLOutputElement, history: History): boolean {
  const { firstText, resetText, lastText } = history;
  const found = output.textContent;
  return (
    ![lastText, firstText, resetText].includes(found) &&
    saysSomething(found) &&
    // A DOM morph removes our attribute along with our text.
    output.hasAttribute(ourMark) &&
    !mayBeTranslated(output, history)
  );
}

function warnUnlessValue(output: HTMLOutputElement, history: History, found: string) {
  if (history.hasWarned) return;
  if (history.recent.some(({ text, values }) => showsValue(found, values, text))) return;
  history.hasWarned = true;
  warn(
    output,
    'textContent',
    'the slider replaces this text with its own; to keep yours, add data-range="off" to the <output>',
    found,
  );
}

/** Calls `write`, which puts `text` in the output. Warns once if that replaces a result of the page's. */
export function overwrite(
  output: HTMLOutputElement,
  text: string,
  sliders: { value: number }[],
  write: () => void,
) {
  const values = sliders.map(({ value }) => value);
  const history = histories.get(output) ?? { firstText: output.textContent, recent: [] };
  histories.set(output, history);
  const { recent } = history;
  if (recent[0]?.text !== text || recent[0].values.join() !== values.join())
    history.recent = [{ text, values }, ...recent.slice(0, recentLimit)];
  if (!history.hasWarned && canWarn() && hasPageText(output, history)) {
    const found = output.textContent;
    // A page may write the output first, and then set the slider to that value.
    setTimeout(() => warnUnlessValue(output, history, found));
  }
  write();
  history.resetText = output.defaultValue;
  history.lastText = output.textContent;
  history.lastNodes = textNodesIn(output);
}

/** Makes our text replace the page's own, in outputs and in `aria-valuetext`. */
export function claimText(draft: Pick<Draft, 'ownsText' | 'overwrite'>) {
  draft.ownsText = true;
  draft.overwrite = overwrite;
}
