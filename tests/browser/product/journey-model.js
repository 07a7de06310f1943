// What a person means by each action on a row or a pair. It knows nothing of Detent's code.
export const max = 500;
export const step = 25;

export class Meaning {
  /** Texts that are typed and not yet settled, as `[thumb, number]`, the latest first. */
  typed = [];
  /** The `change` events that the page should receive. */
  changes = [];

  /** `grain` is the input's own step. The pointer and the keys go by `step` even where that is finer. */
  constructor(defaults, grain = step) {
    this.grain = grain;
    this.defaults = defaults;
    this.values = [...defaults];
  }

  /** One finished action. A thumb stops at a neighbour, unless that gives way to an earlier wish. */
  want(...wishes) {
    const before = [...this.values];
    const open = new Set(wishes.map(([thumb]) => thumb));
    for (const [thumb, wanted] of wishes) {
      const wall = (other, none) => (open.has(other) ? none : (this.values[other] ?? none));
      this.values[thumb] = Math.min(
        Math.max(Math.round(wanted / this.grain) * this.grain, wall(thumb - 1, 0)),
        wall(thumb + 1, max),
      );
      open.delete(thumb);
    }
    this.values.forEach((value, thumb) => {
      if (value !== before[thumb]) this.changes.push(`change ${'ab'[thumb]} ${value}`);
    });
  }

  /** Where a key, a button or the wheel takes a thumb. */
  next(thumb, heading) {
    return (Math.floor((heading * this.values[thumb]) / step) + 1) * heading * step + 0;
  }

  /** An emptied input means the value that it had. */
  type(thumb, text) {
    const others = this.typed.filter(([other]) => other !== thumb);
    this.typed = [[thumb, text ? Number(text) : this.values[thumb]], ...others];
  }

  settle() {
    this.want(...this.typed.splice(0));
  }

  /** The form is reset. */
  clear() {
    this.values = [...this.defaults];
  }

  /** The thumb that a click at this value takes. Returns nothing halfway between two. */
  nearest(value) {
    const [low, high = low] = this.values;
    if (low === high) return value > high ? this.values.length - 1 : 0;
    const lean = value - (low + high) / 2;
    return lean ? Number(lean > 0) : undefined;
  }
}
