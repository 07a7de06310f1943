// The first input stays in the flow and draws the track. The others are positioned on top of it.
import {
  flagUntilRefresh,
  setStyle,
  type Track,
  styleUntilRefresh,
  type Work,
} from '../../core/feature.js';
import { offsetBetween, watchBox } from '../../shared/boxes.js';

export function stack({ lead, thumbs, onRestyle }: Track, host: Element) {
  const followers = thumbs.slice(1);
  const { input, undo } = lead;
  let isStacked = true;

  function* job(): Work {
    if (!isStacked || !input.offsetWidth) return;
    const { width, height } = input.getBoundingClientRect();
    // The bounding rectangle has sub-pixel precision, but is wrong if a transform scales or rotates
    // it.
    const isExact = Math.abs(width - input.offsetWidth) + Math.abs(height - input.offsetHeight) < 1;
    const size = isExact ? [width, height] : [input.offsetWidth, input.offsetHeight];
    yield 'write';
    for (const follower of followers) {
      setStyle(follower.input, '--detent-width', `${size[0]}px`);
      setStyle(follower.input, '--detent-height', `${size[1]}px`);
    }
    yield 'read';
    const offsets = followers.map((follower) => {
      const { x, y } = offsetBetween(follower.input, input);
      const { left, top } = getComputedStyle(follower.input);
      return [parseFloat(left) + x, parseFloat(top) + y];
    });
    yield 'write';
    followers.forEach((follower, index) => {
      const [left, top] = offsets[index]!;
      setStyle(follower.input, '--detent-left', `${left}px`);
      setStyle(follower.input, '--detent-top', `${top}px`);
    });
  }

  for (const follower of followers) {
    flagUntilRefresh(follower, follower.input, 'follower');
    for (const name of ['width', 'height', 'left', 'top']) styleUntilRefresh(follower, name);
  }
  watchBox(undo, input, { job, atOnce: true });
  watchBox(undo, host, { job, atOnce: true, withChildren: true });
  onRestyle.push(job);
  undo.push(() => (isStacked = false));
}
