/**
 * The colour of a zone or a segment: its token if set, or else the accent colour with a rotated
 * hue.
 */
export function nthColour(tokenName: string, index: number): string {
  const turn = index * 117;
  // One colour that the browser cannot parse would invalidate the track's whole background.
  const turned = globalThis.CSS?.supports('color', 'oklch(from red l c calc(h - 1))')
    ? `oklch(from var(--range-accent,var(--detent-accent,oklch(60% .22 264))) 60% .17 calc(h - ${turn}))`
    : `oklch(60% .17 ${264 - turn})`;
  const fallback = index ? `color-mix(in oklab,${turned} 80%,currentcolor)` : 'var(--_fill)';
  return `var(${tokenName}-${index + 1},${fallback})`;
}
