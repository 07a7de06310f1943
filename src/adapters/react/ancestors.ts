// An ancestor's `onChange`, such as the form's, may be what sets the state. We cannot see that
// handler, so we infer it from when `value` changes.

/** Tells whether `value` changes in response to moves, or on its own like a player's clock. */
export function createAncestors() {
  let handleMoves = false;
  /** How many times in a row `value` has changed without a move. */
  let otherChanges = 0;

  function noteValue({ isWithMove, isChoice }: { isWithMove: boolean; isChoice: boolean }) {
    // A player's clock may tick in the same render as a move, so that alone proves nothing.
    if (isWithMove && (handleMoves || isChoice || otherChanges === 0)) {
      handleMoves = true;
      otherChanges = 0;
    } else if (++otherChanges > 1) handleMoves = false;
  }

  return { noteValue, handleMoves: () => handleMoves };
}
