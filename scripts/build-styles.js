import { readdirSync, readFileSync } from 'node:fs';
import browserslist from 'browserslist';
import { browserslistToTargets, transform } from 'lightningcss';
import postcss from 'postcss';
import postcssConfig from '../postcss.config.js';

const targets = browserslistToTargets(browserslist());
const scripts = readdirSync('src', { recursive: true })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => readFileSync(`src/${file}`, 'utf8'))
  .join('');

/** Renames the private custom properties that no script reads or writes, as a minifier would. */
function shortenPrivateNames(css) {
  const isUsedByScript = (name) => new RegExp(`${name}\\b`).test(scripts);
  const names = [...new Set(css.match(/--_[a-z]{2,}/g))].filter((name) => !isUsedByScript(name));
  return css.replace(/--_[a-z]+/g, (name) =>
    names.includes(name) ? `--_${names.indexOf(name).toString(36)}` : name,
  );
}

/** What the minifier leaves: spaces round a `var()`, idle prefixes, and an `&` that is implied. */
function dropLeftovers(css) {
  return css
    .replace(/(,) | ([*/]) /g, '$1$2')
    .replace(/-(webkit|moz)-transition:[^;]*;/g, '')
    .replace(/(?<=[{};])&(?: |(?=>))(?![^{]*&)/g, '');
}

/** `to` is the name of the result, which tells the PostCSS plugin which inputs to style. */
export async function buildStyles(from, to) {
  const { css } = await postcss(postcssConfig.plugins).process(readFileSync(from), { from, to });
  const { code } = transform({ filename: to, code: Buffer.from(css), minify: true, targets });
  return shortenPrivateNames(dropLeftovers(String(code)));
}
