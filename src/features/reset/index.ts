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
  /**
   * A double click or the Delete key resets the slider: to its default, or to the value given here.
   */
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

/** In pixels: how far the mouse may move during the second press of a double click. */
const wobble = 4;

/** The last press, unless it was a touch or has turned into a drag. */
let stillPress: Pick<PointerEvent, 'target' | 'clientX' | 'clientY'> | undefined;

/** Browsers fire `dblclick` even if the second press was a drag, and some do for a double tap. */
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
    else rejectOption(model, 'reset', 'leave it empty, or give the value to reset to');
  }
  takeFocusOnClick(slider);
  roundBrowserDrag(slider);
  // If a thumb slides under the second press, WebKit fires `dblclick` on the group.
  const area = track.host ?? input;
  listen(undo, area, 'pointerdown pointermove', notePointer);
  listen(undo, area, 'dblclick', (event: Event) => {
    const pressed = event.isTrusted ? stillPress?.target : event.target;
    if (pressed !== input) return;
    // In a group, the first click has focused the nearest thumb.
    const focused = track.thumbs.find((thumb) => thumb.input.matches(':focus'));
    resetAfterPage(focused ?? slider, event);
  });
  listen(undo, input, 'keydown', (event: KeyboardEvent) => {
    const { key, altKey, ctrlKey, metaKey } = event;
    // The Delete key on a Mac reports Backspace.
    const isDelete = key === 'Delete' || key === 'Backspace';
    if (isDelete && !altKey && !ctrlKey && !metaKey) resetAfterPage(slider, event);
  });
}

/** Resets a slider on a double click or the Delete key. */
export const reset: Feature<{ reset: string }> = {
  name: 'reset',
  rules: { reset: anyText },

  attach(track) {
    if (ownerOf(track, 'reset')) track.thumbs.forEach(offerReset);
  },
};
