import { describe } from 'vitest';
import { compare } from './compare.js';
import { hasSmallPair, smallPages } from './pages.js';

describe.runIf(hasSmallPair)('if the release has a small pair', () => compare(smallPages));
