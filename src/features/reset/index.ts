import {
  afterPage,
  anyText,
  type Feature,
  isFixed,
  jump,
  listen,
  rejectOption,
  type Slider,
} from '../../core/feature.js';
import { resetValues } from '../../shared/notes.js';
import { resetValueOf } from '../../shared/track.js';

export interface ResetOptions {
  /** A double click, or Delete, returns to the default value or to this one. */
  reset?: boolean | number | string;
}

type Resettable = Slider<{ reset: string }>;

function resetAfterPage(slider: Resettable, event: Event) {
  afterPage(event, () => {
    if (event.defaultPrevented || slider.settings.reset === undefined || isFixed(slider)) return;
    event.preventDefault();
    jump(slider, resetValueOf(slider), slider.managed);
  });
}

/** A quick way back to the default. */
export const reset: Feature<{ reset: string }> = {
  name: 'reset',
  rules: { reset: anyText },

  attach(slider) {
    const { input, peers, settings, undo } = slider;
    if (!peers.some((peer) => peer.settings.reset !== undefined)) return;
    if (settings.reset) {
      const value = slider.parse(settings.reset);
      if (isFinite(value)) resetValues.set(slider, value);
      else rejectOption(slider, 'reset', 'leave it empty, or use a value of the slider');
    }
    // In a group, the first click has given the focus to the nearest thumb.
    listen(undo, input, 'dblclick', (event: Event) =>
      resetAfterPage(peers.find((peer) => peer.input.matches(':focus')) ?? slider, event),
    );
    listen(undo, input, 'keydown', (event: KeyboardEvent) => {
      const { key, altKey, ctrlKey, metaKey } = event;
      // The key that a Mac labels Delete is Backspace.
      const isDelete = key === 'Delete' || key === 'Backspace';
      if (isDelete && !altKey && !ctrlKey && !metaKey) resetAfterPage(slider, event);
    });
  },
};
