/** Out of 255. A smaller change of colour is not noticed. */
const tolerance = 12;

/** A few stray pixels, as at a rounded corner, are not noticed either. */
const strayPixels = 4;

const offsets = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y]));

/** Counts the pixels of one area that a shift of up to a pixel in the other cannot explain. */
function unexplainedPixels(one, other, { width, height }) {
  const at = ({ picture, x, y }, across, down) => picture.at(x + across, y + down);
  const isWithin = (pixel, others) =>
    pixel.every((level, channel) => {
      const levels = others.map((each) => each[channel]);
      return level >= Math.min(...levels) - tolerance && level <= Math.max(...levels) + tolerance;
    });
  const offsetIn = ({ picture, x, y }, down) =>
    ((Math.floor(y) + down) * picture.image.width + Math.floor(x)) * 4;
  const rowOf = (area, down) =>
    area.picture.image.data.subarray(offsetIn(area, down), offsetIn(area, down) + width * 4);

  let count = 0;
  for (let down = 1; down < height - 1; down++) {
    if (rowOf(one, down).equals(rowOf(other, down))) continue;
    for (let across = 1; across < width - 1; across++) {
      const around = offsets.map(([x, y]) => at(other, across + x, down + y));
      if (!isWithin(at(one, across, down), around)) count++;
    }
  }
  return count;
}

/** Tells whether a person would see no difference. Each area is a `picture` and the `x` and `y` of a corner. */
export const looksTheSame = (one, other, size) =>
  unexplainedPixels(one, other, size) + unexplainedPixels(other, one, size) <= strayPixels;
