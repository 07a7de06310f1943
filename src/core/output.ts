import { companionsOf, idsNamedBy } from './companions.js';
import { borrowAttribute, setText } from './dom.js';
import { textOf } from './text.js';
import type { Slider } from './types.js';

export function bindOutputs(slider: Slider) {
  const { peers } = slider;
  for (const output of companionsOf(slider, 'output')) {
    const ids = idsNamedBy(output);
    const named = peers.filter((peer) => ids.includes(peer.input.id));
    // One that names inputs beyond this track is the page's own sum.
    if (named.length < ids.length || named[0] !== slider) continue;
    const hasMarkup = output.firstElementChild;
    const found = hasMarkup ? [...output.childNodes] : [output.textContent];
    if (hasMarkup) output.replaceChildren();
    slider.undo.push(() => output.replaceChildren(...found));
    // An output is a live region, and the input has announced the value already.
    if (!output.hasAttribute('aria-live')) borrowAttribute(slider.undo, output, 'aria-live', 'off');
    slider.painters.push(() =>
      setText(output, named[1] ? textOf(slider, named.at(-1)) : slider.text),
    );
  }
}
