/** The commit of the last release. Pages that were written against it must keep working. */
export const released = 'cb16350';

/**
 * Where the checkout differs from that release on purpose. Empty this list at each release.
 *
 * Each line is a pattern and its reason. Facts that match the pattern are left out of the comparison.
 * A failing test prints each fact as the pattern sees it: `page; options; actions so far: fact`.
 */
// prettier-ignore
export const corrections = [
];
