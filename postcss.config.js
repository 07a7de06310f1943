import autoprefixer from 'autoprefixer';
import inlineImports from 'postcss-import';
import flatten from 'postcss-nesting';
import slider from './scripts/postcss-slider.js';

// Chromium 121 loses some nested rules, so what we ship is flat. Lists are spelt out, since a
// browser has to try an `:is()` list on every element of the page.
export default {
  plugins: [
    inlineImports(),
    slider(),
    flatten({ edition: '2021', noIsPseudoSelector: true }),
    autoprefixer(),
  ],
};
