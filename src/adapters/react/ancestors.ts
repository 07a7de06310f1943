// An ancestor's `onChange`, such as the form's, may set the state. Only `value` can tell us of that.

/** Follows the changes of `value`, to tell replies to moves from a state that runs by itself. */
export function createAncestors() {
  let hearMoves = false;
  /** How many times in a row `value` has changed for another reason than a move. */
  let otherChanges = 0;

  function noteValue({ isWithMove, isChoice }: { isWithMove: boolean; isChoice: boolean }) {
    // A player's clock may tick just as the person moves.
    if (isWithMove && (hearMoves || isChoice || otherChanges === 0)) {
      hearMoves = true;
      otherChanges = 0;
    } else if (++otherChanges > 1) hearMoves = false;
  }

  return { noteValue, hearMoves: () => hearMoves };
}
