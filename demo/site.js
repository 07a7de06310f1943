import { defineFormat, enhance, observe, use } from 'detent';
import { coverage, histogram } from 'detent/charts';
import { features } from '../src/all.js';
import { startCopyButtons } from './copy.js';
import { startThemeEditor } from './theme-editor.js';

/** After Back, the browser restores the controls just after `pageshow`. Safari may take a frame. */
const onRestore = (listener) =>
  addEventListener('pageshow', () => requestAnimationFrame(() => setTimeout(listener)));

function onSwitch(id, apply) {
  const box = document.getElementById(id);
  let applied;
  function follow() {
    if (box.checked !== applied) apply(box.checked);
    applied = box.checked;
  }
  box.addEventListener('change', follow);
  onRestore(follow);
  follow();
}

// The examples expect the global that detent.auto.js sets. The site sets it up by hand, so that the
// Script switch can turn the showcase off.
window.Detent = { defineFormat, enhance, observe, coverage, histogram };
use(...features);
let stopShowcase;
onSwitch('script', (isOn) => {
  stopShowcase?.();
  stopShowcase = isOn ? observe(document.getElementById('showcase')) : undefined;
});
for (const example of document.querySelectorAll('.example')) observe(example);

onSwitch('rtl', (isOn) => (document.documentElement.dir = isOn ? 'rtl' : 'ltr'));

const refreshTheme = startThemeEditor();
document.addEventListener('colourschemechange', refreshTheme);
onRestore(refreshTheme);

startCopyButtons();
