import type { Job } from '../core/dom/frame.js';
import type { Steps } from '../core/dom/undo.js';
import { sliderKey } from '../core/slider/registry.js';
import type { Model } from './model.js';

/** The ticks and labels. */
export interface Scale {
  element: HTMLElement;
  paint(): void;
  /** Draws the marks for the track's length, and lines them up with it. */
  place: Job;
}

export interface Slider {
  input: HTMLInputElement;
  /** What the markup says. Each refresh reads it again. */
  model: Model;
  /** The last legal value that we saw or wrote. */
  value: number;
  /** Where the thumb is drawn, from 0 to 1. */
  position: number;
  /** Where a drag or a glide has the thumb, while that is off its value. */
  held?: number;
  glideFrame?: number;
  /** The value before a person's change, while its `change` event is still to come. */
  startValue?: number;
  /** Set while a pointer is down. */
  press?: { end(): void };
  /** We move the thumb for the latest press, and not the browser. */
  isPressOurs?: boolean;
  /** The `touchstart` of a finger that is down. Until it lifts, the browser's own moves are undone. */
  touch?: Event;
  /** The last key was Home or End. Near that end, its move is as short as a screen reader's step. */
  isKeyToEnd?: boolean;
  /** The `aria-valuetext` that we last wrote. */
  spoken?: string | null;
  outputs: HTMLOutputElement[];
  /** The output that follows the thumb. */
  follower?: HTMLElement;
  scale?: Scale;
  /** Run before each refresh, and when the slider is released. */
  undo: Steps;
  /** Takes back the room that was made for the scale. */
  undoRoom: Steps;
}

export const sliders = new WeakMap<EventTarget, Slider>();

/** The full script wins, also on an input that we had first. */
export const belongsToFullScript = (input: EventTarget) => sliderKey in input;

export const slidersAmong = (nodes: Iterable<Node>) =>
  [...nodes].flatMap((node) => sliders.get(node) ?? []);
