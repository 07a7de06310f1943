import { addInputs } from './native-markup.js';

window.mount = (scene) => {
  addInputs(scene);
  document.addEventListener('input', ({ target }) => {
    target.closest('.row').querySelector('output').value = target.value;
  });
};
