// Finds what an action is done to.
{
  /** The one that lies this share of the way through a list. */
  window.pick = (list, share) => list[Math.floor(share * list.length)];

  /** A value on the slider's steps, this share of the way along. */
  window.valueAlong = (input, share) => {
    const [min, max, step] = [+input.min || 0, +input.max || 100, +input.step || 1];
    return Number((min + Math.round((share * (max - min)) / step) * step).toPrecision(15));
  };

  /** Scrolls to one of the elements that are on show, and returns its box, if there is one. */
  window.aim = (selector, share) => {
    const shown = $$(selector).filter((one) => one.offsetWidth && one.offsetHeight);
    window.target = window.pick(shown, share);
    window.target?.scrollIntoView({ block: 'center', behavior: 'instant' });
    return window.target?.getBoundingClientRect().toJSON();
  };

  let loans = [];

  /**
   * Gives the target's track the size of `model`, and its offset within a pixel, so that the pointer
   * chooses the same values on both. An animation does that with no change to the markup.
   */
  window.borrowSize = (model) => {
    const { target } = window;
    const track = target.closest('[data-range-group]')?.querySelectorAll('[type=range]') ?? [
      target,
    ];
    const hold = (style) =>
      loans.push(...[...track].map((input) => input.animate([style, style], { fill: 'both' })));
    const [width, height] = [`${model.width}px`, `${model.height}px`];
    const own = target.getBoundingClientRect();
    if (own.width !== model.width) hold({ minWidth: width, maxWidth: width });
    if (own.height !== model.height) hold({ minHeight: height, maxHeight: height });
    const { x, y } = target.getBoundingClientRect();
    const offset = [(model.x - x) % 1, (model.y - y) % 1];
    if (offset.some(Boolean)) hold({ translate: offset.map((part) => `${part}px`).join(' ') });
    return target.getBoundingClientRect().toJSON();
  };

  window.returnSize = () => {
    for (const loan of loans) loan.cancel();
    loans = [];
  };
}
