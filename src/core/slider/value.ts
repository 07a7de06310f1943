// The one path: whatever wants a value ends here, made legal, written once and painted once.
import { clamp, roundestBetween } from '../../math/numbers.js';
import { advance, owesChange } from './gesture.js';
import { startGlide, stopGlide } from './glide.js';
import { paint } from './paint.js';
import type { Slider } from './types.js';

export function isFixed({ input, settings }: Slider): boolean {
  return settings.readonly ?? input.matches(':disabled');
}

export function emit({ input }: { input: Element }, type: string, detail?: object) {
  const init = { bubbles: true, composed: type !== 'change', detail };
  input.dispatchEvent(detail ? new CustomEvent(type, init) : new Event(type, init));
}

/** Goes round any `value` property on the element itself, or React would not see the change. */
export function writeNatively(input: HTMLInputElement, value: number | string) {
  if (Number(input.value) === value) return;
  Reflect.set(HTMLInputElement.prototype, 'value', String(value), input);
}

/** The roundest value within `tolerance` of a position, both in track lengths. */
export function valueNear({ curve, min, max }: Slider, position: number, tolerance: number) {
  if (position <= 0 || position >= 1) return position > 0 ? max : min;
  const valueAt = (offset: number) => curve.toValue(clamp(position + offset, 0, 1));
  return roundestBetween(valueAt(-tolerance), valueAt(tolerance));
}

/** The legal value nearest to `wanted`, but at least the next one along `heading`. */
export function stepToward(slider: Slider, wanted: number, heading: number): number {
  const { grid, value, bounds, min, max } = slider;
  const nearest = grid(wanted);
  if ((nearest - value) * heading > 0) return nearest;
  return grid(value + heading * (bounds.step / 2 || (max - min) / 1e9), heading);
}

/** Where an arrow key goes, or with `isBig` a Page key. */
export const nextValue = (slider: Slider, heading: number, isBig = false) =>
  stepToward(slider, slider.stride(heading, isBig), heading);

/** After the browser has stepped the input. A step that would round back goes on to the next legal value. */
export function afterStep(slider: Slider): number {
  const { value, min, max, bounds } = slider;
  const wanted = Number(slider.input.value);
  const distance = wanted - value;
  const isStep = distance && Math.abs(distance) <= Math.max(bounds.step, (max - min) / 10) * 1.01;
  return isStep && slider.managed ? stepToward(slider, wanted, Math.sign(distance)) : wanted;
}

/** The writes under way are our own. */
export let isSyncing = false;

/** Follows a change that no person made: with no event. */
export function sync(slider: Slider) {
  const values = slider.reconcile();
  isSyncing = true;
  slider.peers.forEach((peer, index) => {
    const value = values[index]!;
    // Through the element's own property, so that React's note of the value stays true.
    if (Number(peer.input.value) !== value) peer.input.value = String(value);
    if (peer.value === value) return;
    stopGlide(peer);
    peer.held = undefined;
    peer.value = value;
  });
  isSyncing = false;
  paint(slider);
}

interface Manner {
  glide?: boolean;
  /** The browser moved this slider, and its own `input` event is on the way. */
  native?: boolean;
}

/** A person's change: `values` has one for each peer. Tells whether this slider changed. */
export function move(slider: Slider, values: number[], { glide, native }: Manner = {}): boolean {
  const moved = new Map<Slider, number>();
  for (const [index, peer] of slider.peers.entries()) {
    const value = values[index]!;
    writeNatively(peer.input, value);
    peer.asked = undefined;
    if (value === peer.value && !(peer.blank && peer === slider)) continue;
    moved.set(peer, peer.value);
    const glides = glide && !peer.blank;
    advance(peer, 'move');
    peer.value = value;
    if (glides) startGlide(peer);
    else stopGlide(peer);
  }
  paint(slider);
  for (const [peer, from] of moved) {
    if (!native || peer !== slider) emit(peer, 'input');
    for (const report of peer.onMove) report(from);
  }
  return moved.has(slider);
}

/** The person has finished. */
export function commit({ peers }: Slider) {
  for (const peer of peers) {
    const hasChanged = owesChange(peer) && peer.startValue !== peer.value;
    advance(peer, 'finish');
    if (hasChanged) emit(peer, 'change');
  }
}

/** A whole change at once: a key or a click on a label. */
export function jump(slider: Slider, wanted: number, glide?: boolean) {
  move(slider, slider.constrain(wanted), { glide });
  commit(slider);
}
