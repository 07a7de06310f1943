import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import * as playwright from 'playwright-core';

export const engines = ['chromium', 'firefox', 'webkit'];

/** Stand-ins for the oldest browsers that we claim. */
export const olderEngines = ['chromium-121', 'firefox-no-anchors'];

const programs = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome'],
  firefox: ['firefox-esr'],
  webkit: ['WebKitWebDriver'],
};

export function onPath(program) {
  const folders = process.env.PATH.split(delimiter);
  return folders.map((folder) => join(folder, program)).find(existsSync);
}

/** The system's own build of an engine, if there is one that we can drive. */
export function systemBrowser(engine) {
  if (engine === 'webkit' && !onPath('xvfb-run')) return undefined;
  return programs[engine].map(onPath).find(Boolean);
}

export function isInstalled(engine) {
  return Boolean(systemBrowser(engine)) || existsSync(playwright[engine].executablePath());
}
