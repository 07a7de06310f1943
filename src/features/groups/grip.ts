// Chooses which thumb a press drags. A refresh during the drag replaces the track, so each move
// reads it from the slider again.
import {
  type Grip,
  gripOn,
  isFixed,
  isOnThumb,
  move,
  type Press,
  type Slider,
} from '../../core/feature.js';
import { clamp } from '../../math/numbers.js';
import { arrange, type Limits, unlimited } from '../../math/spacing.js';
import { ownerOf, reachOf } from '../../shared/track.js';
import type { GroupTrack } from './options.js';

/**
 * Swaps roles when a thumb is dragged past its neighbour: the dragged input takes the neighbour's
 * value, and the drag continues on the neighbour's input. Returns that neighbour.
 */
function passNeighbour(held: Slider, position: number) {
  const { thumbs, curve, lead } = held.track;
  const pointed = curve.toValue(clamp(position, 0, 1));
  const wanted = held.model.round?.(pointed) ?? pointed;
  const heading = Math.sign(wanted - held.value);
  const next = thumbs[thumbs.indexOf(held) + heading];
  if (!next || isFixed(next) || (next.model.grid(wanted) - next.value) * heading <= 0)
    return undefined;
  const values = thumbs.map((thumb) => {
    if (thumb === next) return wanted;
    return thumb === held ? next.value : thumb.value;
  });
  const limits: Limits = values.map((value, index) =>
    thumbs[index] === next ? unlimited : [value, value],
  );
  const arranged = arrange(lead.model.spacing!, values, limits);
  if (!arranged) return undefined;
  move(next, arranged);
  return next;
}

function gripThumb(track: GroupTrack, thumb: Slider, press: Press): Grip {
  const grip = gripOn(thumb, press);
  if (ownerOf(track, 'swap')) grip.passOn = (position) => passNeighbour(grip.slider, position);
  return grip;
}

/** Drags all thumbs together, by the same distance along the track. */
function gripSpan({ thumbs, lead, curve }: GroupTrack, press: Press): Grip {
  const startValues = thumbs.map(({ value }) => value);
  function constrain(wanted: number) {
    const { toPosition, toValue } = lead.track.curve;
    const starts = startValues.map(toPosition);
    const roomTo = (end: number) =>
      thumbs.map(({ model }, index) => toPosition(model.grid(end)) - starts[index]!);
    const distance = clamp(
      toPosition(lead.model.grid(wanted)) - starts[0]!,
      Math.max(...roomTo(-Infinity)),
      Math.min(...roomTo(Infinity)),
    );
    const moved = starts.map((start) => toValue(clamp(start + distance, 0, 1)));
    return arrange(lead.model.spacing!, moved) ?? thumbs.map(({ value }) => value);
  }
  return { slider: lead, offset: press.position - curve.toPosition(lead.value), constrain };
}

/**
 * Picks the nearest enabled thumb, or the whole range for a press between thumbs. If thumbs
 * overlap, the direction of the drag decides.
 */
export function gripInGroup(track: GroupTrack, press: Press): Grip | undefined {
  const { thumbs } = track;
  const { position, radius, heading } = press;
  const distanceOf = (thumb: Slider) => Math.abs(thumb.position - position);
  const enabled = thumbs.filter((thumb) => !isFixed(thumb));
  const nearest = enabled.toSorted((one, other) => distanceOf(one) - distanceOf(other))[0];
  if (!nearest) return undefined;

  const isOnNearest = isOnThumb(nearest, press);
  const isOnLocked = !isOnNearest && thumbs.some((thumb) => isOnThumb(thumb, press));
  if (isOnLocked) return undefined;
  const isOnSpan =
    !isOnNearest && position > thumbs[0]!.position && position < thumbs.at(-1)!.position;
  if (isOnSpan && heading !== 0 && ownerOf(track, 'dragSpan') && !thumbs.some(isFixed)) {
    return heading ? gripSpan(track, press) : undefined;
  }

  const together = enabled.filter(
    (thumb) => Math.abs(thumb.position - nearest.position) <= radius / 2,
  );
  const toward = isOnNearest ? heading : position - nearest.position;
  if (together.length < 2 || toward === 0) return gripThumb(track, nearest, press);
  if (toward === undefined) return undefined;
  const canMove = (thumb: Slider) => reachOf(thumb, toward) !== thumb.value;
  const chosen = toward > 0 ? together.findLast(canMove) : together.find(canMove);
  return chosen && gripThumb(track, chosen, press);
}
