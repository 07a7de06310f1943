import { observe } from './index.js';

// If we run in the `<head>`, wait until each slider's datalist and output have been parsed.
if (document.readyState === 'loading')
  document.addEventListener('DOMContentLoaded', () => observe());
else observe();
