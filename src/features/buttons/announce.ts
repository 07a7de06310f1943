import { setAttribute, type Slider } from '../../core/feature.js';

/**
 * The focus is on the button, so a screen reader would not speak the slider's new value. This is a
 * live region that is not seen. It lies beside the button, since a modal dialog silences the rest.
 */
export function createAnnouncer(slider: Slider, button: Element) {
  const region = button.ownerDocument.createElement('range-status');
  setAttribute(region, 'aria-live', 'polite');
  setAttribute(region, 'aria-atomic', 'true');
  // A copy of the markup comes with one.
  if (button.nextElementSibling?.localName === region.localName) button.nextElementSibling.remove();
  button.after(region);
  return {
    speak() {
      if (slider.input.matches(':focus')) return;
      // Orca drops a text that is the same as the output's, though it has not spoken that one.
      region.textContent = `${slider.spoken}\u00a0`;
    },
    /** An old value must not be left for someone who reads through the page. */
    forget() {
      if (region.textContent.trim() !== slider.spoken) region.textContent = '';
    },
    remove: () => region.remove(),
  };
}
