import { startCopyButtons } from '../../copy.js';
import { startExampleFrames } from './example-frames.js';
import { startSearchBox } from './search-box.js';

startCopyButtons();
startExampleFrames();
startSearchBox(document.querySelector('.search'));
