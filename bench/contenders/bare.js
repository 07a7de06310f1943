import { addInputs } from './native-markup.js';

window.mount = (scene) => {
  addInputs(scene);
  for (const output of document.querySelectorAll('output'))
    output.value = output.previousSibling.value;
};

document.addEventListener('input', ({ target }) => (target.nextSibling.value = target.value));
