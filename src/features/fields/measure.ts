// Measures the text in a linked text input on a canvas, because the DOM has no API for that.
import { type Job, listen, schedule, setAttribute, setStyle } from '../../core/feature.js';
import type { Link } from './link.js';

let pen: OffscreenCanvasRenderingContext2D | null | undefined;

/** In pixels. NaN if there is no canvas, as in jsdom. */
function widthOf(text: string, style: CSSStyleDeclaration, spacing = style.letterSpacing): number {
  pen ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d');
  if (!pen) return NaN;
  pen.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  // A canvas cannot draw tabular digits. Each is about as wide as a zero, so measure zeros.
  const drawn = style.fontVariantNumeric.includes('tabular') ? text.replace(/\d/g, '0') : text;
  return pen.measureText(drawn).width + text.length * (parseFloat(spacing) || 0);
}

/**
 * Sizes the input to its longest value. The `size` attribute allows for wide letters, which in a
 * narrow field takes space from the label.
 */
export function fitLongestText({ field, text, undo }: Link) {
  if (!text || !field.matches('.detent-value,.detent-row > *') || field.hasAttribute('size'))
    return;
  let isLinked = true;
  const fit: Job = function* () {
    const style = getComputedStyle(field);
    const longest = Math.max(
      ...[...text.samples, field.placeholder].map((sample) => widthOf(sample, style)),
    );
    // Use `ch` and `em`, so that the width scales with the font. The extra 0.5 is for the caret.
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

/** Whether `x`, measured from the input's left padding edge, is in the empty space by its text. */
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
  const edgeAlignment = isAtRight ? 1 : 0;
  const alignment = textAlign.endsWith('center') ? 0.5 : edgeAlignment;
  const left = inset + spare * alignment;
  // A click just outside the text still places the caret.
  const fontSize = parseFloat(style.fontSize);
  const before = 0.25 * fontSize;
  const after = 0.6 * fontSize;
  const [onLeft, onRight] = isRtl ? [after, before] : [before, after];
  return spare >= 0 && (x < left - onLeft || x > left + width + onRight);
}

/** A click on the input's empty space selects all its text, so that typing replaces the value. */
export function selectOnEmptyClick({ field, text, undo }: Link) {
  if (!text) return;
  let pressedAt = NaN;
  listen(undo, field, 'mousedown', ({ button, shiftKey, offsetX, clientX }: MouseEvent) => {
    pressedAt = button === 0 && !shiftKey && isBesideText(field, offsetX) ? clientX : NaN;
    // Collapse any selection first: after a click on one, the browser would clear ours too.
    if (!isNaN(pressedAt) && field.matches(':focus')) field.setSelectionRange(0, 0);
  });
  listen(undo, field, 'click', ({ clientX }: MouseEvent) => {
    // If the mouse was dragged, keep the user's own selection.
    if (Math.abs(clientX - pressedAt) < 4) field.select();
    pressedAt = NaN;
  });
}
