import {
  asksForUs,
  byId,
  findAll,
  idsNamedBy,
  isOff,
  isRange,
  schedule,
  sliders,
  type Track,
  warn,
  writing,
} from '../core/feature.js';

const uncheckedRoots = new Set<Node>();

function check() {
  for (const root of uncheckedRoots) {
    for (const linked of findAll(root, '[data-range-for]')) {
      const input = byId(root, idsNamedBy(linked)[0] ?? ' ');
      // An input that has opted in may still be waiting for its features to load.
      const isLinked =
        isRange(input) && (sliders.has(input) || (asksForUs(input) && !isOff(input)));
      if (!isLinked)
        warn(
          linked,
          'data-range-for',
          'no enhanced slider has this id; use the id of a range input with data-range',
        );
    }
  }
  uncheckedRoots.clear();
}

const checkSoon = /* @__PURE__ */ writing(check);

/**
 * Warns of each `data-range-for` that names no slider. No slider would find it, so we search the
 * root, once per frame.
 */
export function reportStrays({ root }: Track) {
  uncheckedRoots.add(root);
  schedule(checkSoon);
}
