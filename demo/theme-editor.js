import { contrast } from './contrast.js';

const presets = {
  Cobalt: { lightness: 58, chroma: 0.21, hue: 264 },
  Moss: { lightness: 58, chroma: 0.13, hue: 155 },
  Ember: { lightness: 62, chroma: 0.2, hue: 35 },
  Slate: { lightness: 56, chroma: 0.03, hue: 264 },
};

/** A canvas turns any CSS colour into the sRGB that the screen gets. */
function toRgb(colour) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data;
}

const colourOf = ({ lightness, chroma, hue }) => `oklch(${lightness}% ${chroma} ${hue})`;

/** A look brings its own sizes. */
function tokensOf(chosen) {
  const sizes = {
    '--range-track-size': `${chosen.track}px`,
    '--range-fill-size': `${chosen.fill}px`,
    '--range-track-radius': `${chosen.corner}px`,
    '--range-thumb-size': `${chosen.thumb}px`,
    '--range-thumb-radius': `${chosen.corner}px`,
  };
  return { '--range-accent': colourOf(chosen), ...(!chosen.look && sizes) };
}

/** Each colour track shows where its own slider leads. */
function showColours(form, chosen) {
  form.style.setProperty('--chosen', colourOf(chosen));
  for (const { name, min, max, style } of form.querySelectorAll('.colours input')) {
    const stops = Array.from({ length: 13 }, (_, twelfth) =>
      colourOf({ ...chosen, [name]: Number(min) + ((max - min) * twelfth) / 12 }),
    );
    style.setProperty('--range-track-gradient', stops.join());
  }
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
    const chosen = Object.fromEntries(new FormData(form));
    const tokens = tokensOf(chosen);
    showColours(form, chosen);
    document.getElementById('sizes').hidden = Boolean(chosen.look);
    preview.className = `stage ${chosen.look}`;
    preview.removeAttribute('style');
    const lines = Object.entries(tokens).map(([name, value]) => {
      preview.style.setProperty(name, value);
      return `  ${name}: ${value};\n`;
    });
    const hint = chosen.look && `/* With looks.css, and class="${chosen.look}" */\n`;
    code.textContent = `${hint}:root {\n${lines.join('')}}`;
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
