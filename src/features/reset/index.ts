import {
  afterPage,
  anyText,
  type Feature,
  isFixed,
  isManaged,
  jump,
  listen,
  rejectOption,
  type Slider,
} from '../../core/feature.js';
import { ownerOf, resetValueOf } from '../../shared/track.js';

export interface ResetOptions {
  /** A double click, or Delete, returns to the default value or to this one. */
  reset?: boolean | number | string;
}

type Resettable = Slider<{ reset: string }>;

function resetAfterPage(slider: Resettable, event: Event) {
  afterPage(event, () => {
    if (event.defaultPrevented || slider.model.settings.reset === undefined || isFixed(slider))
      return;
    event.preventDefault();
    jump(slider, resetValueOf(slider), isManaged(slider));
  });
}

function offerReset(slider: Resettable) {
  const { input, model, track, undo } = slider;
  if (model.settings.reset) {
    const value = model.parse(model.settings.reset);
    if (isFinite(value)) model.resetValue = value;
    else rejectOption(model, 'reset', 'leave it empty, or use a value of the slider');
  }
  // In a group, the first click has given the focus to the nearest thumb.
  listen(undo, input, 'dblclick', (event: Event) =>
    resetAfterPage(track.thumbs.find((thumb) => thumb.input.matches(':focus')) ?? slider, event),
  );
  listen(undo, input, 'keydown', (event: KeyboardEvent) => {
    const { key, altKey, ctrlKey, metaKey } = event;
    // The key that a Mac labels Delete is Backspace.
    const isDelete = key === 'Delete' || key === 'Backspace';
    if (isDelete && !altKey && !ctrlKey && !metaKey) resetAfterPage(slider, event);
  });
}

/** A quick way back to the default. */
export const reset: Feature<{ reset: string }> = {
  name: 'reset',
  rules: { reset: anyText },

  attach(track) {
    if (ownerOf(track, 'reset')) track.thumbs.forEach(offerReset);
  },
};
