import { setAttribute, type Slider } from '../../core/feature.js';

/**
 * Creates a visually hidden live region that announces the slider's new value, which a screen
 * reader would otherwise skip because the button has focus. The region goes next to the button
 * because a modal dialog silences live regions outside it.
 */
export function createAnnouncer(slider: Slider, button: Element) {
  const region = button.ownerDocument.createElement('range-status');
  setAttribute(region, 'aria-live', 'polite');
  setAttribute(region, 'aria-atomic', 'true');
  // Cloned markup already contains a region.
  if (button.nextElementSibling?.localName === region.localName) button.nextElementSibling.remove();
  button.after(region);
  return {
    speak() {
      if (slider.input.matches(':focus')) return;
      // Orca skips text that equals the output's, even unspoken. The extra space makes it differ.
      region.textContent = `${slider.spoken}\u00a0`;
    },
    /** Clears an outdated value, so that nobody comes across it while reading the page. */
    forget() {
      if (region.textContent.trim() !== slider.spoken) region.textContent = '';
    },
    remove: () => region.remove(),
  };
}
