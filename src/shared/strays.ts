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
      // One that asks for us may still be waiting for its features.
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

/** No slider finds an element that names the wrong id, so each root is searched, once a frame. */
export function reportStrays({ root }: Track) {
  uncheckedRoots.add(root);
  schedule(checkSoon);
}
