import { features } from './all.js';
import { defineFormat, enhance, observe, use } from './index.js';

const Detent = { defineFormat, enhance, observe };

declare global {
  interface Window {
    Detent: typeof Detent;
  }
}

// A second copy leaves the page to the first.
if (!Object.hasOwn(window, 'Detent')) {
  window.Detent = Detent;
  use(...features);
  // From the head, wait until each slider's datalist and output have been parsed.
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', () => observe());
  else observe();
}
