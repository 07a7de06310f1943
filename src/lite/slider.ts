import type { Job } from '../core/dom/frame.js';
import type { Steps } from '../core/dom/undo.js';
import { sliderKey } from '../core/slider/registry.js';
import type { Model } from './model.js';

/** The ticks and labels. */
export interface Scale {
  element: HTMLElement;
  paint(): void;
  /** Draws the ticks and labels for the track's length, and aligns them with it. */
  place: Job;
}

export interface Slider {
  input: HTMLInputElement;
  /** What the markup says. Each refresh reads it again. */
  model: Model;
  /** The last allowed value that we saw or wrote. */
  value: number;
  /** Where the thumb is drawn, from 0 to 1. */
  position: number;
  /** The thumb's position during a drag or an animation, while that differs from its value's. */
  held?: number;
  glideFrame?: number;
  /** The value before the user's change, until its `change` event is dispatched. */
  startValue?: number;
  /** Set while a pointer is down. */
  press?: { end(): void };
  /** For the latest press, we move the thumb instead of the browser. */
  isPressOurs?: boolean;
  /** The `touchstart` of a finger that is down. Until it lifts, we undo any move by the browser. */
  touch?: Event;
  /**
   * The last key was Home or End. Near the end of the track, its move could be mistaken for a
   * screen reader's step.
   */
  isKeyToEnd?: boolean;
  /** The `aria-valuetext` that we last wrote. */
  spoken?: string | null;
  outputs: HTMLOutputElement[];
  /** The output that follows the thumb. */
  follower?: HTMLElement;
  scale?: Scale;
  /** Run before each refresh, and when the slider is released. */
  undo: Steps;
  /** Removes the space that was reserved for the scale. */
  undoRoom: Steps;
}

export const sliders = new WeakMap<EventTarget, Slider>();

/** The full script takes over an input, even one that we enhanced first. */
export const belongsToFullScript = (input: EventTarget) => sliderKey in input;

export const slidersAmong = (nodes: Iterable<Node>) =>
  [...nodes].flatMap((node) => sliders.get(node) ?? []);
