// Whether a touch is a tap, a drag or a scroll. A touch may start a scroll, so nothing moves until that is known.

export type Stroke =
  /** The finger has hardly moved, so lifting it is a tap. */
  | 'resting'
  /** It has moved too far for a tap, but not along the track. */
  | 'swiping'
  | 'dragging';

/** How many pixels a finger must move along the track to start a drag. */
const dragSlop = 6;

/** How many pixels a finger may move across the track and still tap. */
const tapSlop = 12;

/** `along` and `across` are the pixels that the finger has moved since it touched down. */
export function strokeAfter(stroke: Stroke, along: number, across: number): Stroke {
  if (along > Math.max(dragSlop, across)) return 'dragging';
  // iOS never cancels a touch that began on the thumb, so we have to detect a swipe ourselves.
  return stroke === 'resting' && across > tapSlop ? 'swiping' : stroke;
}
