import { type Grip, gripOn, isFixed, move, type Press } from '../../core/feature.js';
import { clamp } from '../../math/numbers.js';
import { arrange, type Limits, type Spacing, unlimited } from '../../math/spacing.js';
import { type Member, ownerOf } from './options.js';

/** Past a neighbour, the thumb's input takes the neighbour's value, and the drag its input. */
function passNeighbour(peers: Member[], spacing: Spacing, held: Member, position: number) {
  const wanted = held.curve.toValue(clamp(position, 0, 1));
  const heading = Math.sign(wanted - held.value);
  const next = peers[peers.indexOf(held) + heading];
  if (!next || isFixed(next) || (next.grid(wanted) - next.value) * heading <= 0) return undefined;
  const values = peers.map((peer) =>
    peer === next ? wanted : (peer === held ? next : peer).value,
  );
  const limits: Limits = values.map((value, index) =>
    peers[index] === next ? unlimited : [value, value],
  );
  const arranged = arrange(spacing, values, limits);
  if (!arranged) return undefined;
  move(next, arranged);
  return next;
}

function gripThumb(peers: Member[], spacing: Spacing, thumb: Member, press: Press): Grip {
  const grip = gripOn(thumb, press);
  if (ownerOf(peers, 'swap')) {
    grip.passOn = (position) => passNeighbour(peers, spacing, grip.slider, position);
  }
  return grip;
}

/** All thumbs move as one, by the same distance along the track. */
function gripSpan(peers: Member[], spacing: Spacing, press: Press): Grip {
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
export function gripInGroup(peers: Member[], spacing: Spacing, press: Press): Grip | undefined {
  const { position, radius, heading } = press;
  const distanceOf = (peer: Member) => Math.abs(peer.position - position);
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
  if (!together[1] || toward === 0) return gripThumb(peers, spacing, nearest, press);
  if (toward === undefined) return undefined;
  const canMove = (peer: Member) =>
    peer.constrain(toward * Infinity)[peers.indexOf(peer)] !== peer.value;
  const chosen = toward > 0 ? together.findLast(canMove) : together.find(canMove);
  return chosen && gripThumb(peers, spacing, chosen, press);
}
