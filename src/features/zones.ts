import { lendStyle, setStyle } from '../core/dom.js';
import { anyText, reject } from '../core/options.js';
import type { DrawnMark, Feature, Slider } from '../core/types.js';
import { clamp } from '../math/numbers.js';

/** Unless a token says otherwise, each zone turns the accent's hue by about a third. */
function colourOf(zone: number): string {
  const turned = `oklch(from var(--range-accent,oklch(60% .22 264)) 60% .17 calc(h - ${zone * 117}))`;
  const fallback = zone ? `color-mix(in oklab,${turned} 80%,currentcolor)` : 'var(--_fill)';
  return `var(--range-zone-${zone + 1},${fallback})`;
}

function colourMarks(slider: Slider, boundaries: number[]) {
  let coloured: DrawnMark[] = [];
  slider.painters.push(() => {
    // A new width may bring new marks.
    if (!slider.scale || slider.scale.marks === coloured) return;
    coloured = slider.scale.marks;
    for (const { element, value } of coloured) {
      setStyle(element, '--_zone', colourOf(boundaries.filter((start) => start <= value).length));
    }
  });
  slider.undo.push(() => coloured.forEach(({ element }) => setStyle(element, '--_zone')));
}

/** A fill in several colours, with labels to match. */
export const zones: Feature = {
  rules: { zones: anyText },

  attach(slider) {
    const { settings, peers, curve, min, max } = slider;
    if (settings.zones === undefined || slider !== peers[0]) return;
    const boundaries = settings.zones
      .split(/,?\s+/)
      .map(slider.parse)
      .sort((one, other) => one - other);
    if (boundaries.some(isNaN)) return reject(slider, 'zones', 'use values with spaces between');

    const stops = boundaries.map((value, zone) => {
      const place = `var(--_half) + ${curve.toPosition(clamp(value, min, max))} * var(--_travel)`;
      return `${colourOf(zone)} 0 min(var(--_end),${value > min ? place : '0%'}),`;
    });
    lendStyle(slider, '--_zones', stops.join('') + colourOf(stops.length));
    slider.tokens = [
      ...slider.tokens,
      ...[0, ...boundaries].map((_, zone) => `--range-zone-${zone + 1}`),
    ];
    colourMarks(slider, boundaries);
  },
};
