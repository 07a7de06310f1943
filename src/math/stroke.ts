// Whether a touch is a tap, a drag or a scroll. A touch may start a scroll, so nothing moves until that is known.

export type Stroke =
  /** The finger has hardly moved, so lifting it is a tap. */
  | 'resting'
  /** It is no tap, and has not gone along the track yet. */
  | 'swiping'
  | 'dragging';

/** In pixels: how far a finger goes along the track before it drags. */
const dragSlop = 6;

/** In pixels: how far across the track a tap may slip. */
const tapSlop = 12;

/** `along` and `across` are the pixels that the finger has gone since it came down. */
export function strokeAfter(stroke: Stroke, along: number, across: number): Stroke {
  if (along > Math.max(dragSlop, across)) return 'dragging';
  // An iPhone does not cancel a touch that began on the thumb, wherever it goes.
  return stroke === 'resting' && across > tapSlop ? 'swiping' : stroke;
}
