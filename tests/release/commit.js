import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const run = (program, args, options) =>
  execFileSync(program, args, { maxBuffer: 2 ** 28, stdio: 'pipe', ...options });

function archiveOf(commit) {
  try {
    return run('git', ['archive', commit]);
  } catch (cause) {
    throw new Error(`This clone lacks the commit ${commit}. Run: git fetch --unshallow`, { cause });
  }
}

/** Unpacks a commit and builds it with its own script, once. Gives its folder in the repository. */
export function builtCommit(commit) {
  const folder = `.cache/commits/${commit}`;
  const done = join(folder, 'built');
  if (existsSync(done)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run('tar', ['--extract'], { cwd: folder, input: archiveOf(commit) });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  run(process.execPath, ['scripts/build.js'], { cwd: folder });
  writeFileSync(done, '');
  return folder;
}
