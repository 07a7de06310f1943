// What the page's own CSS says of an input, and which no selector of ours can ask about.
import type { Slider } from '../slider/types.js';
import { isLive } from '../slider/registry.js';
import { builtIn, setAttribute, setStyle } from '../dom/elements.js';
import { type Job, schedule } from '../dom/frame.js';

const unread = new Set<Slider>();

/** The way from minimum to maximum, where it is not the one that `dir` gives. */
function headingOf(input: HTMLElement, { writingMode, direction }: CSSStyleDeclaration) {
  const isRtl = direction === 'rtl';
  if (/^v/.test(writingMode)) return isRtl ? 'up' : 'down';
  const hasRtlMarkup = builtIn(input.closest('[dir]'))?.getAttribute('dir') === 'rtl';
  return isRtl !== hasRtlMarkup && (isRtl ? 'left' : 'right');
}

/** Each engine knows only some of the ways to stand a slider up, but a tall box says the same. */
function isStanding(input: HTMLElement, style: CSSStyleDeclaration): boolean {
  if (style.appearance === 'slider-vertical') return true;
  if (input.getAttribute('orient') === 'vertical') return true;
  const height = style.height.endsWith('px') ? parseFloat(style.height) : 0;
  const width = height > 60 ? parseFloat(style.width) : 0;
  return width > 0 && height > 2 * width;
}

/** A gradient for text fields runs across the box; one that is a track runs along it. */
function isPaintedTrack(style: CSSStyleDeclaration, isUpright: boolean): boolean {
  const image = style.backgroundImage;
  if (!image.includes('gradient')) return false;
  return isUpright || /to (left|right)|(90|270)deg/.test(image) || /%/.test(style.backgroundSize);
}

/** Reads, and gives what to write. */
function readLook(slider: Slider): () => void {
  const { input } = slider;
  const style = getComputedStyle(input);
  const accent = style.getPropertyValue('accent-color');
  const heading = headingOf(input, style);
  const isTurned = heading === 'up' || heading === 'down';
  const wasUpright = input.hasAttribute('data-detent-upright');
  const standsUp = isStanding(input, style);
  const standsAnew = standsUp && !isTurned && !wasUpright;
  // Without vertical writing modes for inputs, the stylesheet has to turn the parts.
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

/** The end of a transition means new styles. The page hears only of its own transitions. */
export function onTransition(slider: Slider, event: TransitionEvent) {
  const { transitionProperty } = getComputedStyle(slider.input, event.pseudoElement);
  if (transitionProperty.includes('--detent-own')) event.stopImmediatePropagation();
  if (event.type === 'transitionend' && !event.pseudoElement) noteRestyle(slider);
}
