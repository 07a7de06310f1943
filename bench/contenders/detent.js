import { groups } from '../../dist/groups.js';
import { observe, use } from '../../dist/index.js';
import { addInputs } from './native-markup.js';

window.mount = (scene) => {
  addInputs(scene);
  document.querySelector('main').toggleAttribute('data-range');
  use(groups);
  observe();
};
