// Ways to touch the author's page that record how to take the change back.
import { builtIn, setAttribute, setStyle } from './elements.js';

export type Steps = (() => void)[];

/** Any object. If it has a `remove` method, that is called when it is no longer kept. */
type Kept = object & { remove?(): void };

/** A slider, as the owner of changes. docs/architecture.md says how long each kind lasts. */
export interface Owner {
  input: HTMLInputElement;
  /** Run before each refresh and at the end. */
  undo: Steps;
  /** Run at the end alone. */
  undoAtEnd: Steps;
  /** See `keep`. */
  kept: Map<string | Element, { thing: Kept; isWanted: boolean }>;
}

export function undoAll(steps: Steps) {
  for (const step of steps.splice(0).reverse()) step();
}

/** Sets an attribute on an element of the author's, and notes in `undo` how to give it back. */
export function borrowAttribute(undo: Steps, element: Element, name: string, value: string) {
  const found = builtIn(element).getAttribute(name);
  setAttribute(element, name, value);
  undo.push(() => {
    // What the author has set since then stays.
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

/** The same, for a property that the stylesheet draws as a further layer of the track. */
export function layerUntilRefresh(owner: Owner, name: string, value?: string) {
  flagUntilRefresh(owner, owner.input, 'layered');
  styleUntilRefresh(owner, name, value);
}

/** Listens in the capture phase. `types` has spaces between. */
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
 * Makes a thing once, and gives the same one at each later refresh, until a refresh does not ask for it.
 * Call it in `prepare` or `attach`. The key is an element, or a name that no other feature uses.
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
