import { isInstalled, systemBrowser } from './installed.js';
import { oldChromium } from './old-chromium.js';
import { launchPlaywright } from './playwright.js';
import { launchWebKitGtk } from './webkit-gtk.js';

// Vitest ends a worker by a signal. Only a plain exit runs the drivers' handlers that end browsers.
for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => process.exit());

/** Settings: timeZone, reducedMotion, forcedColors, noScript; in Firefox also scrollTimelines; in Chromium also touch,
 * pageCache, pixelRatio, accessibility. `desktop` is the environment of a display to open a
 * window on. */
export function launch(engine, settings) {
  if (engine === 'chromium-121') {
    return launchPlaywright('chromium', { ...settings, executablePath: oldChromium() });
  }
  if (engine === 'firefox-no-anchors') return launch('firefox', { ...settings, noAnchors: true });
  if (!isInstalled(engine)) throw new Error(`${engine} is missing. Run: npm run browsers`);
  const webDriver = engine === 'webkit' && systemBrowser(engine);
  return webDriver ? launchWebKitGtk(webDriver, settings) : launchPlaywright(engine, settings);
}
