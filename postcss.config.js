import autoprefixer from 'autoprefixer';
import inlineImports from 'postcss-import';
import flatten from 'postcss-nesting';
import slider from './scripts/postcss-slider.js';

// Chromium 121 loses some nested rules, so what we ship is flat.
export default { plugins: [inlineImports(), slider(), flatten(), autoprefixer()] };
