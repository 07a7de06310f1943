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
import { ownerOf, resetValueOf, roundBrowserDrag, takeFocusOnClick } from '../../shared/track.js';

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

/** In pixels: how far the mouse may wobble in the second press of a double click. */
const wobble = 4;

/** The last press, while it may yet be the second half of a double click. */
let stillPress: Pick<PointerEvent, 'target' | 'clientX' | 'clientY'> | undefined;

/** A browser sends `dblclick` also when the second press was a drag, and some do for two taps. */
function notePointer({ type, target, pointerType, buttons, clientX, clientY }: PointerEvent) {
  if (type === 'pointerdown')
    stillPress = pointerType === 'touch' ? undefined : { target, clientX, clientY };
  else if (stillPress && buttons) {
    const distance = Math.hypot(clientX - stillPress.clientX, clientY - stillPress.clientY);
    if (distance > wobble) stillPress = undefined;
  }
}

function offerReset(slider: Resettable) {
  const { input, model, track, undo } = slider;
  if (model.settings.reset) {
    const value = model.parse(model.settings.reset);
    if (isFinite(value)) model.resetValue = value;
    else rejectOption(model, 'reset', 'leave it empty, or use a value of the slider');
  }
  takeFocusOnClick(slider);
  roundBrowserDrag(slider);
  // If a thumb glides under the second press, WebKit sends `dblclick` to the group.
  const area = track.host ?? input;
  listen(undo, area, 'pointerdown pointermove', notePointer);
  listen(undo, area, 'dblclick', (event: Event) => {
    if ((event.isTrusted ? stillPress : event)?.target !== input) return;
    // In a group, the first click has given the focus to the nearest thumb.
    const focused = track.thumbs.find((thumb) => thumb.input.matches(':focus'));
    resetAfterPage(focused ?? slider, event);
  });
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
