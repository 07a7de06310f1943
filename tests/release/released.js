/** The commit of the last release. Pages that were written against it must keep working. */
export const released = 'df2ad94';

/**
 * Where the checkout differs from that release on purpose. Empty this list at each release.
 *
 * A failure prints its entries: `{ page, after, fact, old, new, reason }`. Paste them here and write the
 * reason. Everything is matched exactly, and an entry that matches nothing fails the run.
 */
export const corrections = [];
