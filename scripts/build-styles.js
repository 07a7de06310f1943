import { readFileSync } from 'node:fs';
import browserslist from 'browserslist';
import { browserslistToTargets, transform } from 'lightningcss';
import postcss from 'postcss';
import postcssConfig from '../postcss.config.js';

const targets = browserslistToTargets(browserslist());

/** `to` is the output file's name. The PostCSS plugin uses it to choose which inputs to style. */
export async function buildStyles(from, to) {
  const { css } = await postcss(postcssConfig.plugins).process(readFileSync(from), { from, to });
  const { code } = transform({ filename: to, code: Buffer.from(css), minify: true, targets });
  return String(code);
}
