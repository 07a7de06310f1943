import { listen } from '../core/dom.js';
import { schedule } from '../core/frame.js';
import { oneOf } from '../core/options.js';
import type { Feature, Scale, Slider } from '../core/types.js';
import { createBubbles } from './tooltip/bubbles.js';

function showTooltips(lead: Slider, scale: Scale, thumbs: Slider[]) {
  const isKept = thumbs.some(({ settings }) => settings.tooltip === 'always');
  const bubbles = createBubbles(lead, scale, thumbs, isKept);
  const page = lead.input.ownerDocument;
  const valuesNow = () => thumbs.map(({ value }) => value).join();
  /** The values at which Escape was pressed. New ones bring the bubbles back. */
  let dismissedAt: string | undefined;
  let isAttached = true;

  function onKey({ key }: KeyboardEvent) {
    if (key !== 'Escape') return;
    dismissedAt = valuesNow();
    schedule(update);
  }

  function onArriveOrLeave({ type, relatedTarget }: FocusEvent) {
    const isArrival = type === 'focus' || type === 'pointerover';
    if (isArrival && !scale.element.contains(relatedTarget as Node)) dismissedAt = undefined;
    schedule(update);
  }

  function* update() {
    if (!isAttached) return;
    const isInUse =
      bubbles.isHovered() ||
      thumbs.some(({ input, endDrag }) => endDrag ?? input.matches(':hover,:focus'));
    // Escape must work while the focus is elsewhere.
    page[isInUse ? 'addEventListener' : 'removeEventListener'](
      'keydown',
      onKey as EventListener,
      true,
    );
    if (!isInUse || dismissedAt !== valuesNow()) dismissedAt = undefined;
    yield* bubbles.fit((isKept || isInUse) && !dismissedAt, isInUse);
  }

  for (const target of [scale.element, ...thumbs.map(({ input }) => input)]) {
    listen(lead, target, 'pointerover pointerout focus blur', onArriveOrLeave);
  }
  scale.afterPlace = update;
  lead.painters.push(() => {
    bubbles.draw();
    schedule(update);
  });
  lead.undo.push(() => {
    isAttached = false;
    page.removeEventListener('keydown', onKey, true);
  });
}

/** A bubble at the thumb on hover, focus and drag. */
export const tooltip: Feature = {
  rules: { tooltip: oneOf(/^(always)?$/, 'leave it empty or use "always"') },

  shape(slider) {
    slider.needsScale ||= slider.settings.tooltip !== undefined;
  },

  attach(slider) {
    const thumbs = slider.peers.filter(({ settings }) => settings.tooltip !== undefined);
    if (slider.scale && thumbs.length) showTooltips(slider, slider.scale, thumbs);
  },
};
