// Checks MDN's compatibility data against the oldest browsers in our browserslist.
import { createRequire } from 'node:module';
import browserslist from 'browserslist';

export const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

const oldest = {};
for (const entry of browserslist()) {
  const [name, version] = entry.split(' ');
  const browser = name === 'ios_saf' ? 'safari_ios' : name;
  oldest[browser] = Math.min(oldest[browser] ?? Infinity, parseFloat(version));
}

/** Returns the browsers that lack a feature, as text. `mayPrefix` accepts prefixed support. */
export function lacking(entry, { mayPrefix = false } = {}) {
  const has = (version) => (statement) =>
    !statement.flags &&
    (mayPrefix || !(statement.prefix ?? statement.alternative_name)) &&
    parseFloat(String(statement.version_added).replace('≤', '')) <= version &&
    !(parseFloat(statement.version_removed) <= version);
  return Object.entries(entry?.__compat ? oldest : {})
    .filter(([browser, version]) => ![entry.__compat.support[browser]].flat().some(has(version)))
    .map((pair) => pair.join(' '))
    .join(', ');
}
