import { groups } from '../../dist/groups.js';
import { observe, use } from '../../dist/index.js';
import { addInputs } from './native-markup.js';

use(groups);
observe();

window.mount = (scene) => {
  document.querySelector('main').toggleAttribute('data-range');
  addInputs(scene);
};
