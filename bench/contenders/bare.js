import { addInputs } from './native-markup.js';

window.mount = addInputs;

document.addEventListener('input', ({ target }) => (target.nextSibling.value = target.value));
