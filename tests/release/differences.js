// Finds where two builds disagree in one visit. A reading of a page has three kinds of fact, by name:
// `events` happened during the step, `state` holds after it, and `places` are [x, y, width, height].

const absent = '(absent)';
const nothing = { events: {}, state: {}, places: {} };

/** Replaces the items that both lists start and end with by "…". */
function withoutCommonEnds(one, other) {
  const shorter = Math.min(one.length, other.length);
  let start = 0;
  while (start < shorter && one[start] === other[start]) start++;
  let end = 0;
  while (start + end < shorter && one.at(-1 - end) === other.at(-1 - end)) end++;
  const dots = (count) => (count ? ['…'] : []);
  return [one, other].map((list) =>
    [...dots(start), ...list.slice(start, list.length - end), ...dots(end)].join(' | '),
  );
}

function valueDifference(fact, values) {
  if (JSON.stringify(values[0]) === JSON.stringify(values[1])) return [];
  const [old, now] = values.every(Array.isArray)
    ? withoutCommonEnds(...values)
    : values.map((value = absent) => [value].flat().join(' | '));
  return [{ fact, old, new: now }];
}

const isNear = (one, other) => one.every((length, index) => Math.abs(length - other[index]) < 1);

function boxText(box) {
  const [x, y, width, height] = box.map(Math.round);
  return `x ${x}, y ${y}, width ${width}, height ${height}`;
}

/** A box that both builds have shown before is compared by its move, so an offset is reported only once. */
function placeDifference(name, boxes, earlier) {
  const isShown = boxes.every(Boolean);
  if (isShown && isNear(...boxes)) return [];
  if (!isShown || !earlier.every(Boolean)) {
    const texts = boxes.map((box) => box && boxText(box));
    return valueDifference(`place of ${name}`, texts);
  }
  const moves = boxes.map((box, side) => box.map((length, at) => length - earlier[side][at]));
  return isNear(...moves) ? [] : valueDifference(`move of ${name}`, moves.map(boxText));
}

const namesIn = (readings, kind) => [...new Set(readings.flatMap((one) => Object.keys(one[kind])))];
const valuesOf = (readings, kind, name) => readings.map((one) => one[kind][name]);

/**
 * Each step is `{ action, readings: [released, candidate] }`. Returns `{ after, fact, old, new }` for each
 * difference, at the step where it arises. It is not repeated while both of its values stay as they are.
 */
export function differencesIn(steps) {
  let earlier = [nothing, nothing];
  let standing = [];
  return steps.flatMap(({ action, readings }) => {
    const compare = (kind) =>
      namesIn(readings, kind).flatMap((name) =>
        valueDifference(name, valuesOf(readings, kind, name)),
      );
    const places = namesIn(readings, 'places').flatMap((name) =>
      placeDifference(name, valuesOf(readings, 'places', name), valuesOf(earlier, 'places', name)),
    );
    const lasting = [...compare('state'), ...places];
    const arisen = lasting.filter((one) => !standing.includes(JSON.stringify(one)));
    standing = lasting
      .filter(({ fact }) => !fact.startsWith('move of '))
      .map((one) => JSON.stringify(one));
    earlier = readings;
    return [...compare('events'), ...arisen].map((one) => ({ after: action.name, ...one }));
  });
}
