import { compare } from './compare.js';
import { releasedPages } from './pages.js';

compare(releasedPages);
