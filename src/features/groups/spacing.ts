import { isFixed, rejectOption, warn } from '../../core/feature.js';
import { arrange, type Limits, type Spacing, unlimited } from '../../math/spacing.js';
import { type Member, ownerOf } from './options.js';

/** The group's gaps, less any that cannot be met. */
export function spacingOf(peers: Member[], host: Element): Spacing {
  const spacing = { grids: peers.map(({ grid }) => grid), gap: 0, maxGap: Infinity };
  const canBeMet = (tried: Spacing) =>
    arrange(
      tried,
      peers.map(({ min }) => min),
    );
  if (!canBeMet(spacing))
    warn(host, 'data-range-group', 'put the inputs in rising order of bounds');
  for (const name of ['gap', 'maxGap'] as const) {
    const owner = ownerOf(peers, name);
    if (!owner) continue;
    const distance = owner.settings[name]!;
    if (canBeMet({ ...spacing, [name]: distance })) spacing[name] = distance;
    else
      rejectOption(owner, name, 'use a distance that fits the track, its steps and the other gap');
  }
  return spacing;
}

export function keepSpacing(peers: Member[], spacing: Spacing) {
  const pushes = ownerOf(peers, 'push');
  const limitsWhere = (isFree: (peer: Member) => unknown): Limits =>
    peers.map((peer) => (isFree(peer) ? unlimited : [peer.value, peer.value]));
  const eachAlone = (wanted: number[]) => peers.map(({ grid }, index) => grid(wanted[index]!));

  // An end that its bounds or its neighbour block gets what the script asked for once those have
  // changed too, so the order of the script's writes does not matter.
  function reconcile() {
    const wanted = peers.map(({ asked, input }) => asked ?? Number(input.value));
    const limits = limitsWhere(
      (peer) => peer.asked !== undefined || Number(peer.input.value) !== peer.value,
    );
    return arrange(spacing, wanted, limits) ?? arrange(spacing, wanted) ?? eachAlone(wanted);
  }

  for (const [index, slider] of peers.entries()) {
    slider.reconcile = reconcile;
    slider.constrain = (value) => {
      const wanted = peers.map((peer) => (peer === slider ? value : peer.value));
      const limits = limitsWhere((peer) => peer === slider || (pushes && !isFixed(peer)));
      return (
        arrange(spacing, wanted, limits, index) ?? arrange(spacing, wanted) ?? eachAlone(wanted)
      );
    };
  }
}
