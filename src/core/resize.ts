import { schedule } from './frame.js';
import { sliders } from './registry.js';

let observer: ResizeObserver | undefined;

const widths = new WeakMap<Element, number>();

/** Placing waits for the next frame: done here, it would resize what is being observed. */
function onResize(entries: ResizeObserverEntry[]) {
  for (const { target, contentRect } of entries) {
    const own =
      sliders.get(target) ??
      (target.matches('range-scale') && sliders.get(target.previousSibling!));
    if (own) {
      // It was enhanced before it had its place in a document.
      if (own.root !== own.input.getRootNode()) own.handle.refresh();
      schedule(own.scale?.place);
    } else if (widths.get(target) !== contentRect.width) {
      // A parent, which grows taller for many reasons that move no scale.
      widths.set(target, contentRect.width);
      for (const child of target.children) schedule(sliders.get(child)?.scale?.place);
    }
  }
}

export function watchSize(element: Element | null) {
  if (element) (observer ??= new ResizeObserver(onResize)).observe(element);
}

export function unwatchSize(element: Element) {
  observer?.unobserve(element);
}
