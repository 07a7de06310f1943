// Helpers that change the page and record how to undo the change.
import { builtIn, setAttribute, setStyle } from './elements.js';

export type Steps = (() => void)[];

/** Any object. If it has a `remove` method, that is called when it is no longer kept. */
type Kept = object & { remove?(): void };

/**
 * The slider that a change belongs to. docs/architecture.md says how long each kind of change
 * lasts.
 */
export interface Owner {
  input: HTMLInputElement;
  /** Run before each refresh, and when the slider is released. */
  undo: Steps;
  /** Run only when the slider is released. */
  undoAtEnd: Steps;
  /** See `keep`. */
  kept: Map<string | Element, { thing: Kept; isWanted: boolean }>;
}

export function undoAll(steps: Steps) {
  for (const step of steps.splice(0).reverse()) step();
}

/** Sets an attribute on one of the page's elements, and adds a step to `undo` that restores it. */
export function borrowAttribute(undo: Steps, element: Element, name: string, value: string) {
  const found = builtIn(element).getAttribute(name);
  setAttribute(element, name, value);
  undo.push(() => {
    // If the page has changed it since, keep the page's value.
    if (builtIn(element).getAttribute(name) === value) setAttribute(element, name, found);
  });
}

/** Sets `data-detent-<name>`, for the stylesheet, until the next refresh. */
export function flagUntilRefresh({ undo }: Owner, element: Element, name: string) {
  borrowAttribute(undo, element, `data-detent-${name}`, '');
}

/** Sets `--detent-<name>` on the input until the next refresh. */
export function styleUntilRefresh({ input, undo }: Owner, name: string, value?: string) {
  setStyle(input, `--detent-${name}`, value);
  undo.push(() => setStyle(input, `--detent-${name}`));
}

/**
 * Like `styleUntilRefresh`, for a property that the stylesheet draws as an extra layer of the
 * track.
 */
export function layerUntilRefresh(owner: Owner, name: string, value?: string) {
  flagUntilRefresh(owner, owner.input, 'layered');
  styleUntilRefresh(owner, name, value);
}

/** Listens in the capture phase until `undo` is run. `types` is separated by spaces. */
export function listen(
  undo: Steps,
  target: EventTarget,
  types: string,
  listener: (event: never) => void,
) {
  for (const type of types.split(' ')) {
    builtIn(target).addEventListener(type, listener as EventListener, true);
    undo.push(() => builtIn(target).removeEventListener(type, listener as EventListener, true));
  }
}

/**
 * Caches an object across refreshes: `make` runs once, and the object is removed after the first
 * refresh that does not ask for it. Call this in `prepare` or `attach`. The key is an element, or a
 * name that no other feature uses.
 */
export function keep<Thing extends object>(
  { kept }: Owner,
  key: string | Element,
  make: () => Thing,
): Thing {
  const thing = kept.get(key)?.thing ?? make();
  kept.set(key, { thing, isWanted: true });
  return thing as Thing;
}

export function removeUnwanted({ kept }: Owner) {
  for (const [key, entry] of kept) {
    if (entry.isWanted) entry.isWanted = false;
    else if (kept.delete(key)) entry.thing.remove?.();
  }
}
