// Reads and converts CSS colours with the browser's own parser.

/** Returns the text as a colour that is safe to print in a stylesheet, or undefined. */
export function parseColour(text) {
  const colour = text.trim().replace(/^[\da-f]{3,8}$/i, '#$&');
  // The parser accepts anything that has a variable in it, and skips comments.
  if (/\b(var|env|attr|if)\(|--|\/\*|\\/i.test(colour)) return undefined;
  // Inside a function it refuses keywords such as `inherit`, and a missing bracket.
  const isColour =
    CSS.supports('color', colour) && CSS.supports('color', `color-mix(in srgb, ${colour}, red)`);
  return isColour ? colour : undefined;
}

/** Returns the colour as it computes inside `parent`, where `currentcolor` and `light-dark()` have a value. */
export function computedColour(colour, parent) {
  const probe = parent.appendChild(document.createElement('span'));
  probe.style.color = colour;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/** Returns the lightness in per cent, the chroma and the hue. */
export function toOklch(colour, parent) {
  const mixed = computedColour(`color-mix(in oklch, ${colour}, ${colour})`, parent);
  const channels = mixed.slice('oklch('.length).split(' ');
  // A grey's hue is `none`.
  const [lightness, chroma, hue] = channels.map((text) => parseFloat(text) || 0);
  return { lightness: lightness * 100, chroma, hue };
}

/** Paints computed colours over each other, and returns the red, green and blue that the screen gets. */
export function toRgb(...layers) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  for (const colour of layers) {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
  }
  return [...context.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
}

export const toHex = (rgb) => `#${rgb.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
