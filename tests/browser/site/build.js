// Builds the site once for all the tests in this folder.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder;

export function setup(project) {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), 'detent-site-'));
    const command = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'error'];
    execFileSync(process.execPath, [...command, '--outDir', folder], {
      stdio: 'inherit',
      env: { ...process.env, NODE_ENV: 'production' },
    });
  }
  project.provide('siteFolder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
