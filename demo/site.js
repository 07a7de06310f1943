import { defineFormat, enhance, observe, use } from 'detent';
import { coverage, histogram } from 'detent/charts';
import { features } from '../src/all.js';
import { startThemeEditor } from './theme-editor.js';

const page = document.documentElement;

function onSwitch(id, apply) {
  const box = document.getElementById(id);
  box.addEventListener('change', () => apply(box.checked));
  apply(box.checked);
}

// The examples are written for the classic scripts. The site does their work by hand, to switch it off.
window.Detent = { defineFormat, enhance, observe, coverage, histogram };
use(...features);
let stopShowcase;
onSwitch('script', (isOn) => {
  stopShowcase?.();
  stopShowcase = isOn ? observe(document.getElementById('showcase')) : undefined;
});
for (const example of document.querySelectorAll('.example')) observe(example);

const showTheme = startThemeEditor();
document.getElementById('dark').checked = matchMedia('(prefers-color-scheme: dark)').matches;
onSwitch('dark', (isOn) => {
  page.style.colorScheme = isOn ? 'dark' : 'light';
  showTheme();
});
onSwitch('rtl', (isOn) => (page.dir = isOn ? 'rtl' : 'ltr'));

for (const button of document.querySelectorAll('.copy')) {
  button.addEventListener('click', async () => {
    const code = button.nextElementSibling;
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = 'Selected';
    }
  });
  button.addEventListener('blur', () => (button.textContent = 'Copy'));
}
