// Gives a test the files of dist/. After an edit it gets drafts of those that it asks for, and so
// does not wait for the whole build.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { isStale, lastEdit } from './fresh-build.js';

const repository = join(import.meta.dirname, '..');
const dist = join(repository, 'dist');
const drafts = join(repository, '.cache/drafts');
const hour = 3_600_000;

/** The drafts of one state of the sources share a folder, which is named after the last edit. */
function draftsFolder() {
  const edited = lastEdit();
  mkdirSync(join(drafts, String(edited)), { recursive: true });
  for (const name of readdirSync(drafts).filter((time) => time < edited - hour)) {
    rmSync(join(drafts, name), { recursive: true, force: true });
  }
  return join(drafts, String(edited));
}

async function buildDraft({ name, build }, parent) {
  const folder = join(parent, name);
  if (existsSync(folder)) return folder;
  const unfinished = mkdtempSync(`${folder}-`);
  await build(unfinished, true);
  try {
    renameSync(unfinished, folder);
  } catch (error) {
    // Another worker may have finished the same draft first.
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

const started = new Map();
let parent;

/** The path of a draft of this file of dist/. */
export async function draftOf(file) {
  const { parts } = await import('../scripts/parts.js');
  const part = parts.find(({ name, makes }) => makes?.test(file) ?? name === file);
  if (!part) return join(dist, file);
  if (!started.has(part)) started.set(part, buildDraft(part, (parent ??= draftsFolder())));
  return join(await started.get(part), file);
}

let needsDrafts;

/** The path of a file of dist/, or of its draft if a source is newer. */
export async function built(file) {
  needsDrafts ??= isStale();
  if (!needsDrafts) return join(dist, file);
  if (process.env.CI) throw new Error('CI tests the shipped files. Run: npm run build');
  return draftOf(file);
}

export const readBuilt = async (file) => readFile(await built(file), 'utf8');

const entryFiles = { '': 'index', '/react/core': 'react-core' };

/** A Vite plugin. An import of `detent`, or of a file in dist/, gets what `built` gives. */
export const builtImports = {
  name: 'built-imports',
  enforce: 'pre',
  resolveId(id, importer = repository) {
    const [, entry] = /^detent((?:\/\w+)*)$/.exec(id) ?? [];
    if (entry !== undefined) return built(`${entryFiles[entry] ?? entry.slice(1)}.js`);
    const path = id.startsWith('.') && resolve(importer, '..', id);
    return path && path.startsWith(dist) ? built(relative(dist, path)) : undefined;
  },
};
