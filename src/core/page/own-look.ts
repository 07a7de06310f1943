// Reads how the page's CSS styles an input, and sets attributes that our selectors can match.
import type { Slider } from '../slider/types.js';
import { isLive } from '../slider/registry.js';
import { builtIn, setAttribute, setStyle } from '../dom/elements.js';
import { type Job, schedule } from '../dom/frame.js';

const unread = new Set<Slider>();

/** The direction from minimum to maximum, or false if it is the one that `dir` implies. */
function headingOf(input: HTMLElement, { writingMode, direction }: CSSStyleDeclaration) {
  const isRtl = direction === 'rtl';
  if (/^v/.test(writingMode)) return isRtl ? 'up' : 'down';
  const hasRtlMarkup = builtIn(input.closest('[dir]'))?.getAttribute('dir') === 'rtl';
  return isRtl !== hasRtlMarkup && (isRtl ? 'left' : 'right');
}

/**
 * Whether the page made the slider vertical. Each browser supports only some ways to do that, so a
 * tall, narrow box counts too.
 */
function isStanding(input: HTMLElement, style: CSSStyleDeclaration): boolean {
  if (style.appearance === 'slider-vertical') return true;
  if (input.getAttribute('orient') === 'vertical') return true;
  const height = style.height.endsWith('px') ? parseFloat(style.height) : 0;
  const width = height > 60 ? parseFloat(style.width) : 0;
  return width > 0 && height > 2 * width;
}

/**
 * Whether the background is a track. Its gradient runs along the input; one meant for text fields
 * runs across it.
 */
function isPaintedTrack(style: CSSStyleDeclaration, isUpright: boolean): boolean {
  const image = style.backgroundImage;
  if (!image.includes('gradient')) return false;
  return isUpright || /to (left|right)|(90|270)deg/.test(image) || /%/.test(style.backgroundSize);
}

/** Reads styles, and returns a function that does the writes. */
function readLook(slider: Slider): () => void {
  const { input } = slider;
  const style = getComputedStyle(input);
  const accent = style.getPropertyValue('accent-color');
  const heading = headingOf(input, style);
  const isTurned = heading === 'up' || heading === 'down';
  const wasUpright = input.hasAttribute('data-detent-upright');
  const standsUp = isStanding(input, style);
  const standsAnew = standsUp && !isTurned && !wasUpright;
  // If the browser has no vertical writing mode for inputs, the stylesheet rotates the track and
  // thumb.
  const isRotated = wasUpright && !isTurned;
  const isStacked = style.pointerEvents === 'none' && style.position === 'absolute';
  const hasOwnTrack =
    !input.hasAttribute('data-detent-follower') &&
    (isStacked || isPaintedTrack(style, isTurned || standsUp));
  return () => {
    if (standsAnew) setAttribute(input, 'data-detent-upright', 'found');
    if (standsAnew || isRotated !== input.hasAttribute('data-detent-rotated')) noteRestyle(slider);
    setStyle(input, '--detent-accent', accent === 'auto' ? '' : accent);
    setAttribute(input, 'data-detent-heading', !wasUpright && heading);
    setAttribute(input, 'data-detent-rotated', isRotated);
    setAttribute(input, 'data-detent-own-track', hasOwnTrack);
  };
}

const readLooks: Job = function* () {
  const writes = [...unread].filter(isLive).map(readLook);
  unread.clear();
  yield 'write';
  for (const write of writes) write();
};

/** Reads the input's styles before the next frame is drawn, and lets features measure again. */
export function noteRestyle(slider: Slider) {
  unread.add(slider);
  schedule(readLooks);
  slider.track.onRestyle.forEach(schedule);
}

/**
 * Our 1 ms transition signals that the input's styles changed. The page does not get its events.
 */
export function onTransition(slider: Slider, event: TransitionEvent) {
  const { transitionProperty } = getComputedStyle(slider.input, event.pseudoElement);
  if (transitionProperty.includes('--detent-own')) event.stopImmediatePropagation();
  if (event.type === 'transitionend' && !event.pseudoElement) noteRestyle(slider);
}
