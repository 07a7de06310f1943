import autoprefixer from 'autoprefixer';
import inlineImports from 'postcss-import';
import slider from './scripts/postcss-slider.js';

export default { plugins: [inlineImports(), slider(), autoprefixer()] };
