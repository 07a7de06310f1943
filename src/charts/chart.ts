// The life of a chart: it is drawn when its data or its slider's track changes, and only dimmed
// and counted when a thumb moves.
import { schedule, type Slider, type Track, wrongCall } from '../core/feature.js';
import { alignPlot, inputOf, leadOf, signatureOf } from './track.js';

export interface ChartOptions {
  /** A range input, or the element of a group. */
  slider: Element;
  title?: string;
}

export interface Chart<Options> {
  /** Merges options into those given before, and draws again. */
  update(options: Partial<Omit<Options, 'slider'>>): void;
  destroy(): void;
}

export interface Drawing {
  /** What lines up with the track. */
  plot: HTMLElement;
  /** Follows the thumbs, and gives the figure for the caption. */
  select(): string;
}

export interface Kind<Options> {
  name: string;
  /** Throws before anything is changed. */
  check(options: Options): void;
  draw(root: HTMLElement, lead: Slider, options: Options): Drawing;
}

export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  className = '',
  text = '',
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(parent.ownerDocument.createElement(tag));
  if (className) element.className = className;
  if (text) element.textContent = text;
  return element;
}

/** The entry passes `enhance` in, so that the classic script need not carry an enhancer of its own. */
export function mountChart<Options extends ChartOptions>(
  kind: Kind<Options>,
  container: Element,
  given: Options,
  enhance: (input: HTMLInputElement) => unknown,
): Chart<Options> {
  if (!container?.appendChild) wrongCall(`${kind.name}() takes an element to draw in`);
  if (!given) wrongCall(`${kind.name}() takes options`);
  kind.check(given);
  const input = inputOf(given.slider);
  enhance(input);
  const root = add(container, 'figure', `range-chart range-${kind.name}`);
  root.toggleAttribute('data-detent-chart');
  let options = given;
  let drawing: Drawing;
  let figure: HTMLElement;
  let signature = '';
  let accent = '';

  const align = () => alignPlot(input, root, drawing.plot);
  const sizes = new ResizeObserver(() => drawing && schedule(align));
  const changes = new MutationObserver(() => follow());

  function follow(isDataNew = false) {
    const lead = leadOf(input);
    if (!lead) return;
    if (isDataNew || signature !== signatureOf(lead)) {
      signature = signatureOf(lead);
      root.replaceChildren();
      const caption = add(root, 'figcaption');
      add(caption, 'span', 'range-chart-title', options.title);
      figure = add(caption, 'span', 'range-chart-figure');
      drawing = kind.draw(root, lead, options);
    }
    // Every refresh of the slider makes a new track, which it may have turned.
    // The page's `accent-color` reaches the input a frame after that.
    const pageAccent = input.style.getPropertyValue('--detent-accent');
    if (isDataNew || track !== lead.track || accent !== pageAccent) {
      accent = pageAccent;
      track = lead.track;
      for (const thumb of track.thumbs) changes.observe(thumb.input, { attributes: true });
      schedule(align);
    }
    figure.textContent = drawing.select();
  }

  let track: Track | undefined;
  let isLive = true;
  // The lazy script may still be fetching what the slider needs.
  changes.observe(input, { attributes: true });
  follow(true);
  sizes.observe(input);
  sizes.observe(root);
  return {
    update(changed) {
      const merged = { ...options, ...changed };
      kind.check(merged);
      options = merged;
      if (isLive) follow(true);
    },
    destroy() {
      isLive = false;
      sizes.disconnect();
      changes.disconnect();
      root.remove();
    },
  };
}
