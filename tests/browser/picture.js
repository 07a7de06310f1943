import { PNG } from 'pngjs';

const near =
  (...wanted) =>
  (pixel) =>
    wanted.every((level, index) => Math.abs(pixel[index] - level) < 110);

/** The colours of `.flat` in fixture.css. */
export const is = {
  thumb: near(255, 0, 0),
  fill: near(0, 0, 255),
  track: near(0, 255, 0),
  tick: near(255, 0, 255),
  ring: ([red, green, blue]) => red < 60 && green > 220 && blue > 220,
};

export class Picture {
  constructor(bytes) {
    this.image = PNG.sync.read(bytes);
  }

  at(x, y) {
    const start = (Math.floor(y) * this.image.width + Math.floor(x)) * 4;
    return [...this.image.data.subarray(start, start + 3)];
  }

  /** The box around the pixels of a colour in and near another box, if there are any. */
  extent(test, { left, top, right, bottom }, margin = 12) {
    const xs = [];
    const ys = [];
    for (let y = Math.floor(top - margin); y < bottom + margin; y++) {
      for (let x = Math.floor(left - margin); x < right + margin; x++) {
        if (!test(this.at(x, y))) continue;
        xs.push(x);
        ys.push(y);
      }
    }
    if (!xs.length) return undefined;
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    return { x, y, width: Math.max(...xs) + 1 - x, height: Math.max(...ys) + 1 - y };
  }

  slider({ left, top, right, bottom, width, height }, isRtl) {
    const isVertical = height > width;
    const pixel = (along, across) =>
      isVertical
        ? this.at(left + width / 2 + (isRtl ? -across : across), bottom - along - 0.5)
        : this.at(isRtl ? right - along - 0.5 : left + along + 0.5, top + height / 2 + across);
    const runs = (test, offsets) => {
      const found = [];
      for (let along = -5; along < Math.max(width, height) + 5; along++) {
        if (!offsets.some((across) => test(pixel(along, across)))) continue;
        if (found.at(-1)?.[1] === along) found.at(-1)[1]++;
        else found.push([along, along + 1]);
      }
      return found;
    };
    const middle = ([from, to]) => (from + to) / 2;
    const fill = runs(is.fill, [0]);
    const thumbs = runs(
      is.thumb,
      Array.from({ length: 25 }, (_, index) => index - 12),
    ).map(middle);
    return {
      thumbs,
      thumb: thumbs[0],
      fill: fill.length ? [fill[0][0], fill.at(-1)[1]] : undefined,
      ticks: runs(is.tick, [14]).map(middle),
      pixel,
    };
  }
}
