import { gripOn } from '../../core/pointer.js';
import type { Grip, Press, Slider } from '../../core/types.js';
import { isFixed } from '../../core/value.js';
import { clamp } from '../../math/numbers.js';
import { arrange, type Spacing } from '../../math/spacing.js';
import { ownerOf } from './spacing.js';

/** All thumbs move as one, by the same distance along the track. */
function gripSpan(peers: Slider[], spacing: Spacing, press: Press): Grip {
  const slider = peers[0]!;
  const { curve } = slider;
  const starts = peers.map(({ value }) => curve.toPosition(value));
  const roomTo = (end: number) =>
    peers.map(({ grid }, index) => curve.toPosition(grid(end)) - starts[index]!);
  const movedBy = (distance: number) =>
    starts.map((start) => curve.toValue(clamp(start + distance, 0, 1)));
  const distanceTo = (value: number) =>
    clamp(
      curve.toPosition(value) - starts[0]!,
      Math.max(...roomTo(-Infinity)),
      Math.min(...roomTo(Infinity)),
    );
  return {
    slider,
    offset: press.position - starts[0]!,
    constrain: (wanted) =>
      arrange(spacing, movedBy(distanceTo(slider.grid(wanted)))) ?? peers.map(({ value }) => value),
  };
}

/** The nearest enabled thumb, or the span. Among thumbs that lie together, the heading picks. */
export function gripInGroup(peers: Slider[], spacing: Spacing, press: Press): Grip | undefined {
  const { position, radius, heading } = press;
  const distanceOf = (peer: Slider) => Math.abs(peer.position - position);
  const enabled = peers.filter((peer) => !isFixed(peer));
  const nearest = enabled.toSorted((one, other) => distanceOf(one) - distanceOf(other))[0];
  if (!nearest) return undefined;

  const isOnThumb = distanceOf(nearest) <= radius;
  const isOnSpan = !isOnThumb && position > peers[0]!.position && position < peers.at(-1)!.position;
  if (isOnSpan && heading !== 0 && ownerOf(peers, 'dragSpan') && !peers.some(isFixed)) {
    return heading ? gripSpan(peers, spacing, press) : undefined;
  }

  const together = enabled.filter(
    (peer) => Math.abs(peer.position - nearest.position) <= radius / 2,
  );
  const toward = isOnThumb ? heading : position - nearest.position;
  if (!together[1] || toward === 0) return gripOn(nearest, press);
  if (toward === undefined) return undefined;
  const canMove = (peer: Slider) =>
    peer.constrain(toward * Infinity)[peers.indexOf(peer)] !== peer.value;
  const chosen = toward > 0 ? together.findLast(canMove) : together.find(canMove);
  return chosen && gripOn(chosen, press);
}
