import { isFixed, rejectOption, type Slider, warn } from '../../core/feature.js';
import { arrange, type Limits, type Spacing, unlimited } from '../../math/spacing.js';
import { ownerOf } from '../../shared/track.js';
import type { GroupTrack } from './options.js';

/** Returns the group's `gap` and `maxGap`. Warns about one that cannot be met, and ignores it. */
export function spacingOf(track: GroupTrack, host: Element): Spacing {
  const { thumbs, min } = track;
  const spacing = { grids: thumbs.map(({ model }) => model.grid), gap: 0, maxGap: Infinity };
  const lowest = thumbs.map(() => min);
  if (!arrange(spacing, lowest))
    warn(
      host,
      'data-range-group',
      "one input's min is above a later input's max; put the inputs in ascending order",
    );
  for (const name of ['gap', 'maxGap'] as const) {
    const model = ownerOf(track, name)?.model;
    if (!model) continue;
    const distance = model.settings[name]!;
    if (arrange({ ...spacing, [name]: distance }, lowest)) spacing[name] = distance;
    else
      rejectOption(
        model,
        name,
        'the thumbs cannot keep this distance; check it against min, max, step and any other gap',
      );
  }
  return spacing;
}

export function keepSpacing(track: GroupTrack, spacing: Spacing) {
  const { thumbs } = track;
  const pushes = ownerOf(track, 'push');

  /** Tries moving only the free thumbs, then any thumb. If both fail, it ignores the gaps. */
  function settle(wanted: number[], isFree: (thumb: Slider) => unknown, first?: number) {
    const limits: Limits = thumbs.map((thumb) =>
      isFree(thumb) ? unlimited : [thumb.value, thumb.value],
    );
    return (
      arrange(spacing, wanted, limits, first) ??
      arrange(spacing, wanted) ??
      spacing.grids.map((grid, index) => grid(wanted[index]!))
    );
  }

  // Retry the value that a script asked for, since the bounds or the neighbour that blocked it may
  // have changed too. This lets a script set them in any order.
  track.reconcile = () =>
    settle(
      thumbs.map(({ asked, input }) => asked ?? Number(input.value)),
      ({ isNew, asked, input, value }) =>
        isNew || asked !== undefined || Number(input.value) !== value,
    );

  track.constrain = (wishes) => {
    const wanted = new Map(wishes);
    return settle(
      thumbs.map((thumb) => wanted.get(thumb) ?? thumb.value),
      (thumb) => wanted.has(thumb) || (pushes && !isFixed(thumb)),
      thumbs.indexOf(wishes[0]![0]),
    );
  };
}
