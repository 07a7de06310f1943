import { groups } from '../../dist/groups.js';
import { observe, use } from '../../dist/index.js';
import { addInputs } from './native-markup.js';

document.body.toggleAttribute('data-range');
use(groups);
observe();

window.mount = addInputs;
