import { computedColour, parseColour, toHex, toOklch, toRgb } from './colours.js';
import { contrast } from './contrast.js';
import { filesFor, themeCode } from './theme-code.js';

const byId = (id) => document.getElementById(id);
const [form, preview, sample, accentBox, swatch] = [
  'theme',
  'preview',
  'sample',
  'accent',
  'swatch',
].map(byId);
const channelSliders = [...form.querySelectorAll('.colours input')];

/** The last valid colour. It stays in use while the box holds anything else. */
let accent = accentBox.defaultValue;

const chosenValues = () => Object.fromEntries(new FormData(form));
const oklchOf = ({ lightness, chroma, hue }) => `oklch(${lightness}% ${chroma} ${hue})`;

/** A look sets its own sizes. */
function propertiesOf(chosen) {
  const sizes = {
    '--range-track-size': `${chosen.track}px`,
    '--range-fill-size': `${chosen.fill}px`,
    '--range-track-radius': `${chosen.corner}px`,
    '--range-thumb-size': `${chosen.thumb}px`,
    '--range-thumb-radius': `${chosen.corner}px`,
  };
  return { '--range-accent': accent, ...(!chosen.look && sizes) };
}

/** Each channel's track shows the colours that its slider can reach. */
function showChannels(chosen) {
  form.style.setProperty('--chosen', accent);
  for (const { name, max, style } of channelSliders) {
    const stops = Array.from({ length: 13 }, (_, twelfth) =>
      oklchOf({ ...chosen, [name]: (max * twelfth) / 12 }),
    );
    style.setProperty('--range-track-gradient', stops.join());
  }
}

function showContrast() {
  const { backgroundColor } = getComputedStyle(preview);
  const painted = toRgb(backgroundColor, computedColour(accent, preview));
  const ratio = contrast(painted, toRgb(backgroundColor));
  const verdict = ratio >= 3 ? 'meets' : 'falls short of';
  byId('contrast').textContent =
    `Contrast ${(Math.floor(ratio * 10) / 10).toFixed(1)}:1 ${verdict} the 3:1 that WCAG requires for controls.`;
}

function showFiles(look) {
  const links = filesFor(look).map((file) =>
    Object.assign(document.createElement('a'), {
      href: `download/${file}`,
      download: file,
      textContent: file,
    }),
  );
  const list = links.flatMap((link) => [', ', link]).slice(1);
  byId('theme-files').replaceChildren('Save these beside your page: ', ...list);
}

function showTheme() {
  const chosen = chosenValues();
  const properties = propertiesOf(chosen);
  showChannels(chosen);
  byId('sizes').hidden = Boolean(chosen.look);
  sample.parentElement.className = `detent-field ${chosen.look}`;
  preview.removeAttribute('style');
  for (const [name, value] of Object.entries(properties)) preview.style.setProperty(name, value);
  byId('theme-code').textContent = themeCode(chosen.look, properties, sample);
  showFiles(chosen.look);
  showContrast();
}

/** The two texts are about as long, so that the controls below stay still under a click. */
function showError(hasError) {
  accentBox.ariaInvalid = String(hasError);
  const text = hasError
    ? 'That is not a colour. Try #0a2540 or teal.'
    : 'Any CSS colour, such as #0a2540 or teal.';
  const hint = byId('accent-hint');
  // Screen readers announce every write.
  if (hint.textContent !== text) hint.textContent = text;
}

/** Updates every colour control but `source`, which the visitor is using. */
function setAccent(colour, source) {
  accent = colour;
  if (source !== accentBox) accentBox.value = colour;
  if (source !== swatch) swatch.value = toHex(toRgb(computedColour(colour, preview)));
  if (!channelSliders.includes(source)) {
    const channels = toOklch(colour, preview);
    for (const slider of channelSliders) slider.value = channels[slider.name];
  }
  showError(false);
  showTheme();
}

function onInput({ target }) {
  if (channelSliders.includes(target)) return setAccent(oklchOf(chosenValues()), target);
  if (target !== accentBox && target !== swatch) return showTheme();
  // Unfinished text is no error until the visitor leaves the box or presses Enter.
  const colour = parseColour(target.value);
  if (colour) setAccent(colour, target);
}

function refresh() {
  const colour = parseColour(accentBox.value);
  setAccent(colour ?? accent, accentBox);
  showError(!colour);
}

/** Returns a function that reads the controls again, for after Back or a change of colour scheme. */
export function startThemeEditor() {
  byId('editor').addEventListener('input', onInput);
  accentBox.addEventListener('change', refresh);
  form.addEventListener('submit', (event) => event.preventDefault());
  for (const button of byId('presets').children) {
    button.addEventListener('click', () => setAccent(button.value));
  }
  refresh();
  return refresh;
}
