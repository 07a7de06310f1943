import { observe } from '../../dist/index.js';
import { addInputs } from './native-markup.js';

document.body.toggleAttribute('data-range');
observe();

window.mount = addInputs;
