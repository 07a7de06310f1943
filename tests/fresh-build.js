// For the tests that need the whole release: builds dist/ again if a source is newer.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const repository = join(import.meta.dirname, '..');
const inputs = ['src', 'styles', 'scripts', 'package.json', 'postcss.config.js', 'tsconfig.json'];

/** The build writes this last, so a build that failed leaves it older than dist/. */
const lastOutput = 'integrations/streamlit/frontend/slider.js';

export const sources = inputs.map((path) => join(repository, path));

/** Folders count too, since that is where a deleted or renamed file shows. */
function changeTimes(path) {
  if (!existsSync(path)) return [];
  const inside = statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : [];
  return ['', ...inside].map((name) => statSync(join(path, name)).mtimeMs);
}

export const lastEdit = (root = repository) =>
  Math.max(...inputs.flatMap((path) => changeTimes(join(root, path))));

export function isStale(root = repository) {
  const built = changeTimes(join(root, 'dist'));
  const [finished = 0] = changeTimes(join(root, lastOutput));
  if (!built.length || finished < Math.max(...built)) return true;
  return lastEdit(root) > Math.min(...built);
}

function buildIfStale() {
  if (!isStale()) return;
  console.log('dist/ is out of date, so it is being built again.');
  execFileSync(process.execPath, ['scripts/build.js'], { cwd: repository, stdio: 'inherit' });
}

export function setup(project) {
  project.onTestsRerun(buildIfStale);
  buildIfStale();
}
