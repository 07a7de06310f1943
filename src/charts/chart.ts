// A chart's lifecycle. It is redrawn when its data or its slider's track changes. Moving a thumb
// only updates the dimming and the count.
import { schedule, type Slider, type Track, wrongCall } from '../core/feature.js';
import { alignPlot, inputOf, leadOf, signatureOf } from './track.js';

export interface ChartOptions {
  /** The slider to line up with: a range input, or a `data-range-group` element. */
  slider: Element;
  /** A title to show above the chart. */
  title?: string;
}

export interface Chart<Options> {
  /** Merges these options into the current ones, and redraws the chart. */
  update(options: Partial<Omit<Options, 'slider'>>): void;
  /** Removes the chart. The slider stays as it is. */
  destroy(): void;
}

export interface Drawing {
  /** The element that is lined up with the track. */
  plot: HTMLElement;
  /** Highlights the selected range, and returns the summary for the caption. */
  select(): string;
}

export interface Kind<Options> {
  name: string;
  /** Throws if the options are invalid. It runs before anything is changed. */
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

/** `enhance` is a parameter so that detent.charts.js need not bundle its own copy. */
export function mountChart<Options extends ChartOptions>(
  kind: Kind<Options>,
  container: Element,
  given: Options,
  enhance: (input: HTMLInputElement) => unknown,
): Chart<Options> {
  if (!container?.appendChild)
    wrongCall(`${kind.name}() needs a container element as its first argument`);
  if (!given) wrongCall(`${kind.name}() needs an options object as its second argument`);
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
    // Realign after each refresh, which creates a new track and may change its direction. The
    // page's `accent-color` reaches the input one frame later.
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
  // Observe the input even if it is not enhanced yet: the lazy script may still be loading.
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
