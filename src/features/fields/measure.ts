// The width of the text in a linked text input, which the DOM does not tell.
import { type Job, listen, schedule, setAttribute, setStyle } from '../../core/feature.js';
import type { Link } from './link.js';

let pen: OffscreenCanvasRenderingContext2D | null | undefined;

/** In pixels. NaN where there is no canvas, as in a test's DOM. */
function widthOf(text: string, style: CSSStyleDeclaration, spacing = style.letterSpacing): number {
  pen ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d');
  if (!pen) return NaN;
  pen.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  // A canvas has no tabular digits, which are each about as wide as a zero.
  const drawn = style.fontVariantNumeric.includes('tabular') ? text.replace(/\d/g, '0') : text;
  return pen.measureText(drawn).width + text.length * (parseFloat(spacing) || 0);
}

/** The `size` attribute leaves room for wide letters, which a narrow field needs for its label. */
export function fitLongestText({ field, text, undo }: Link) {
  if (!text || !field.matches('.detent-value,.detent-row > *') || field.hasAttribute('size'))
    return;
  let isLinked = true;
  const fit: Job = function* () {
    const style = getComputedStyle(field);
    const longest = Math.max(
      ...[...text.samples, field.placeholder].map((sample) => widthOf(sample, style)),
    );
    // In `ch` and `em` it follows the font's size. The half is for the caret.
    const characters = longest / widthOf('0', style, 'normal') + 0.5;
    const edges = [
      style.paddingLeft,
      style.paddingRight,
      style.borderLeftWidth,
      style.borderRightWidth,
    ];
    const around = edges.reduce((sum, edge) => sum + parseFloat(edge), 0);
    const extra = style.boxSizing === 'border-box' ? around / parseFloat(style.fontSize) : 0;
    yield 'write';
    if (!isLinked || isNaN(characters + extra)) return;
    setStyle(field, '--detent-fit', `calc(${characters.toFixed(2)}ch + ${extra.toFixed(3)}em)`);
  };
  schedule(fit);
  const { fonts } = field.ownerDocument as Partial<Document>;
  if (fonts?.status === 'loading') void fonts.ready.then(() => schedule(fit));
  undo.push(() => {
    isLinked = false;
    setStyle(field, '--detent-fit');
    if (!field.style.length) setAttribute(field, 'style');
  });
}

/** Whether a point, measured from the input's left padding edge, is clear of its text. */
function isBesideText(field: HTMLInputElement, x: number): boolean {
  const style = getComputedStyle(field);
  const { direction, textAlign } = style;
  const isRtl = direction === 'rtl';
  const width = widthOf(field.value, style);
  const inset = parseFloat(style.paddingLeft);
  // Firefox leaves an input's padding out of its `clientWidth`.
  const inner =
    field.offsetWidth - parseFloat(style.borderLeftWidth) - parseFloat(style.borderRightWidth);
  const spare = inner - inset - parseFloat(style.paddingRight) - width;
  const isAtRight = textAlign.endsWith('right') || textAlign === (isRtl ? 'start' : 'end');
  const share = textAlign.endsWith('center') ? 0.5 : Number(isAtRight);
  const left = inset + spare * share;
  const [before, after] = [0.25, 0.6].map((ems) => ems * parseFloat(style.fontSize));
  const [onLeft, onRight] = isRtl ? [after!, before!] : [before!, after!];
  return spare >= 0 && (x < left - onLeft || x > left + width + onRight);
}

/** Digits that are typed after a click on the empty part are a new amount, not more of the old one. */
export function selectOnEmptyClick({ field, text, undo }: Link) {
  if (!text) return;
  let pressedAt = NaN;
  listen(undo, field, 'mousedown', ({ button, shiftKey, offsetX, clientX }: MouseEvent) => {
    pressedAt = !button && !shiftKey && isBesideText(field, offsetX) ? clientX : NaN;
    // After a click on a selection, the browser would clear ours.
    if (!isNaN(pressedAt) && field.matches(':focus')) field.setSelectionRange(0, 0);
  });
  listen(undo, field, 'click', ({ clientX }: MouseEvent) => {
    // A drag makes a selection of its own.
    if (Math.abs(clientX - pressedAt) < 4) field.select();
    pressedAt = NaN;
  });
}
