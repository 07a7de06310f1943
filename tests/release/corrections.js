// Holds the differences that were found against those that are intended.

const matched = ['page', 'after', 'fact', 'old', 'new'];
const keyOf = (entry) => JSON.stringify(matched.map((field) => entry[field]));

/** The source of an entry in the list of corrections. */
export function print(entry) {
  const fields = [...matched, 'reason'].map(
    (field) => `    ${field}: ${JSON.stringify(entry[field] ?? '')},`,
  );
  return ['  {', ...fields, '  },'].join('\n');
}

const section = (title, entries) =>
  entries.length ? [`${title}\n${entries.map(print).join('\n')}`] : [];

/**
 * Returns what is wrong on one page, as texts to print. `isUsualRun` is false if the run has other
 * visits or another engine than the corrections were written for, so that it may not meet them all.
 */
export function complaintsAbout(page, differences, corrections, { isUsualRun = true } = {}) {
  const found = new Map(differences.map((one) => [keyOf({ ...one, page }), { ...one, page }]));
  const own = corrections.filter((one) => one.page === page);
  const intended = new Set(own.map(keyOf));
  return [
    ...section(
      'These differ from the release. Fix them, or paste them into tests/release/released.js with a reason:',
      [...found.values()].filter((one) => !intended.has(keyOf(one))),
    ),
    ...section(
      'These corrections no longer match. Remove them from tests/release/released.js:',
      own.filter((one) => isUsualRun && !found.has(keyOf(one))),
    ),
  ];
}

/** Returns what is wrong with the list itself. `pages` are the names of all pages. */
export function complaintsAboutList(corrections, pages) {
  const keys = corrections.map(keyOf);
  const those = (title, isWrong) => section(title, corrections.filter(isWrong));
  return [
    ...those(`Each of ${matched.join(', ')} must be a string:`, (one) =>
      matched.some((field) => typeof one[field] !== 'string'),
    ),
    ...those('These corrections have no reason:', ({ reason }) => !reason?.trim()),
    ...those('These corrections name no page:', ({ page }) => !pages.includes(page)),
    ...those('These corrections are repeated:', (one, index) => keys.indexOf(keyOf(one)) < index),
  ];
}
