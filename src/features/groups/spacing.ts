import { reject } from '../../core/options.js';
import type { Settings, Slider } from '../../core/types.js';
import { isFixed } from '../../core/value.js';
import { warn } from '../../core/warn.js';
import { arrange, type Limits, type Spacing, unlimited } from '../../math/spacing.js';

/** A rule of the group holds for all, on whichever member a script set it. */
export function ownerOf(peers: Slider[], name: keyof Settings): Slider | undefined {
  return peers.find(({ settings }) => settings[name] !== undefined);
}

/** The group's gaps, less any that cannot be met. */
export function spacingOf(peers: Slider[], host: Element): Spacing {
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
    else reject(owner, name, 'use a distance that fits the track, its steps and the other gap');
  }
  return spacing;
}

export function keepSpacing(peers: Slider[], spacing: Spacing) {
  const pushes = ownerOf(peers, 'push');
  const limitsWhere = (isFree: (peer: Slider) => unknown): Limits =>
    peers.map((peer) => (isFree(peer) ? unlimited : [peer.value, peer.value]));
  const eachAlone = (wanted: number[]) => peers.map(({ grid }, index) => grid(wanted[index]!));

  // What the running script has asked for. An end that its neighbour blocks gets its wish once
  // the neighbour has moved too, so the order of the writes does not matter.
  const wishes = new Map<Slider, number>();
  function reconcile() {
    const wanted = peers.map((peer) => {
      const value = Number(peer.input.value);
      if (value === peer.value) return wishes.get(peer) ?? value;
      if (peer.value !== undefined) wishes.set(peer, value);
      queueMicrotask(() => wishes.clear());
      return value;
    });
    const limits = limitsWhere((peer) => peer.value === undefined || wishes.has(peer));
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
