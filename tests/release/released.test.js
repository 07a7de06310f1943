import { expect, test } from 'vitest';
import { complaintsAboutList } from './corrections.js';
import { appPages, releasedPages, smallPages } from './pages.js';
import { intended } from './sides.js';

test('each correction is complete, and names a page that is compared', () => {
  const pages = [...releasedPages, ...appPages, ...smallPages].map(({ name }) => name);
  expect(complaintsAboutList(intended, [...pages, 'types']).join('\n')).toBe('');
});
