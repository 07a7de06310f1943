// Builds everything that is published: dist/, and the Streamlit package's script.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { buildStyles } from './build-styles.js';
import { oneFile } from './bundle.js';
import { parts } from './parts.js';

const streamlitFolder = 'integrations/streamlit/frontend';

await rm('dist', { recursive: true, force: true });
await mkdir('dist');
for (const { build } of parts) await build('dist');

const constants = { STYLES: await buildStyles('styles/streamlit.css', 'streamlit.css') };
const renderer = await oneFile('src/adapters/streamlit/index.ts', 'es', { constants });
await mkdir(streamlitFolder, { recursive: true });
// Streamlit mistakes a one-line script for a file path, so the banner adds a second line.
await writeFile(`${streamlitFolder}/slider.js`, `// Detent, under the MIT licence\n${renderer}\n`);
