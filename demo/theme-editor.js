import { contrast } from './contrast.js';

const presets = {
  Cobalt: { lightness: 58, chroma: 0.21, hue: 264, track: 4, thumb: 20, corner: 18 },
  Moss: { lightness: 58, chroma: 0.13, hue: 155, track: 10, thumb: 24, corner: 18 },
  Ember: { lightness: 62, chroma: 0.2, hue: 35, track: 2, thumb: 16, corner: 18 },
  Square: { lightness: 56, chroma: 0.03, hue: 264, track: 4, thumb: 28, corner: 0 },
};

/** A canvas turns any CSS colour into the sRGB that the screen gets. */
function toRgb(colour) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data;
}

function tokensOf({ lightness, chroma, hue, track, thumb, corner }) {
  return {
    '--range-accent': `oklch(${lightness}% ${chroma} ${hue})`,
    '--range-track-size': `${track}px`,
    '--range-track-radius': `${corner}px`,
    '--range-thumb-size': `${thumb}px`,
    '--range-thumb-radius': `${corner}px`,
  };
}

/** Gives a function that shows the theme again, for when the page's colours change. */
export function startThemeEditor() {
  const [form, preview, reading, code, buttons] = [
    'theme',
    'preview',
    'contrast',
    'tokens',
    'presets',
  ].map((id) => document.getElementById(id));

  function show() {
    const tokens = tokensOf(Object.fromEntries(new FormData(form)));
    const lines = Object.entries(tokens).map(([name, value]) => {
      preview.style.setProperty(name, value);
      return `  ${name}: ${value};\n`;
    });
    code.textContent = `:root {\n${lines.join('')}}`;
    const ratio = contrast(
      toRgb(tokens['--range-accent']),
      toRgb(getComputedStyle(preview).backgroundColor),
    );
    const verdict = ratio >= 3 ? 'meets' : 'falls short of';
    reading.textContent = `Contrast ${(Math.floor(ratio * 10) / 10).toFixed(1)}:1 ${verdict} the 3:1 that WCAG asks of controls.`;
  }

  function choose(preset) {
    for (const [name, value] of Object.entries(preset)) form.elements[name].value = value;
    show();
  }

  for (const [name, preset] of Object.entries(presets)) {
    const button = Object.assign(document.createElement('button'), {
      type: 'button',
      textContent: name,
    });
    button.addEventListener('click', () => choose(preset));
    buttons.append(button);
  }
  form.addEventListener('input', show);
  choose(presets.Cobalt);
  return show;
}
