import { readFileSync } from 'node:fs';
import { readBuilt } from '../built.js';

/** Does as the README says: its example in an empty page, and two files from dist/ beside it. */
export async function serveReadmeExample(server, before) {
  const [, example] = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  for (const name of ['lite.css', 'detent.lite.js'])
    server.put(`/readme/${name}`, await readBuilt(name));
  return server.put('/readme/index.html', `<!doctype html>${before}${example}`);
}
