/** Two presses as one batch of W3C actions. With `dragTo`, the second press drags to that point. */
export function doubleClickActions(x, y, dragTo) {
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  const moveTo = (left, top) => ({ type: 'pointerMove', x: left, y: top, duration: 0 });
  return [moveTo(x, y), down, up, down, ...(dragTo ? [moveTo(...dragTo)] : []), up];
}
