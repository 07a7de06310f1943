import { compare } from './compare.js';
import { appPages } from './pages.js';

compare(appPages);
