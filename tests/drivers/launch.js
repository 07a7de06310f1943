import { isInstalled, systemBrowser } from './installed.js';
import { oldChromium } from './old-chromium.js';
import { launchPlaywright } from './playwright.js';
import { launchWebDriver } from './webdriver.js';

// Vitest ends a worker by a signal. Only a plain exit runs the drivers' handlers that end browsers.
process.once('SIGTERM', () => process.exit());

/** Settings: timeZone, reducedMotion, forcedColors; in Chromium also touch, pageCache,
 * pixelRatio, accessibility. `desktop` is the environment of a display to open a window on. */
export function launch(engine, settings) {
  if (engine === 'chromium-121') {
    return launchPlaywright('chromium', { ...settings, executablePath: oldChromium() });
  }
  if (engine === 'firefox-no-anchors') return launch('firefox', { ...settings, noAnchors: true });
  if (!isInstalled(engine)) throw new Error(`${engine} is missing. Run: npm run browsers`);
  const webDriver = engine === 'webkit' && systemBrowser(engine);
  return webDriver ? launchWebDriver(webDriver, settings) : launchPlaywright(engine, settings);
}
