import * as playwright from 'playwright-core';
import { doubleClickActions } from './actions.js';
import { systemBrowser } from './installed.js';
import { namesFromLabels, namesInChromium, namesInFirefox } from './slider-names.js';

/** This list replaces Playwright's own, so it starts with what we need of that. */
const unusedInChromium = [
  ...[
    'PaintHolding',
    'HttpsUpgrades',
    'Translate',
    'OptimizationHints',
    'NetworkTimeServiceQuerying',
  ],
  ...['MediaRouter', 'DialMediaRouteProvider', 'GlobalMediaControls', 'LensOverlay', 'AimEnabled'],
  // These cost time at every page load, and no page can tell that they are off.
  ...['RenderDocument', 'SpareRendererForSitePerProcess', 'AutofillServerCommunication'],
  ...['InitialWebUI', 'WebUIReloadButton', 'WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'],
];
const chromiumArgs = [
  '--disable-quic',
  '--disable-gpu',
  '--js-flags=--expose-gc',
  `--disable-features=${unusedInChromium}`,
];

/** The same for Firefox. */
const unusedInFirefox = [
  'fission.autostart',
  'dom.ipc.processPrelaunch.enabled',
  'places.history.enabled',
  'browser.cache.disk.enable',
  'browser.chrome.site_icons',
  'browser.ml.enable',
  'browser.newtab.preload',
  'browser.translations.enable',
  'reader.parse-on-load.enabled',
  'signon.rememberSignons',
  'extensions.formautofill.addresses.enabled',
  'extensions.formautofill.creditCards.enabled',
];

function launchOptions(engine, settings) {
  const { timeZone, reducedMotion, forcedColors, pageCache, accessibility, noAnchors } = settings;
  const { executablePath = systemBrowser(engine), desktop, noScript } = settings;
  return {
    executablePath,
    headless: !desktop,
    env: {
      FONTCONFIG_PATH: '/etc/fonts',
      ...(desktop ?? process.env),
      ...(timeZone && { TZ: timeZone }),
    },
    ...(engine === 'chromium' && {
      args: [...chromiumArgs, ...(accessibility ? ['--force-renderer-accessibility'] : [])],
      ignoreDefaultArgs: pageCache ? ['--disable-back-forward-cache'] : [],
    }),
    ...(engine === 'firefox' && {
      channel: executablePath && 'moz-firefox',
      // With no toolbar there is less to draw.
      args: desktop ? [] : ['--kiosk'],
      // Stock Firefox has no media emulation, so these come from its own preferences.
      firefoxUserPrefs: {
        ...Object.fromEntries(unusedInFirefox.map((name) => [name, false])),
        'ui.prefersReducedMotion': reducedMotion ? 1 : 0,
        'browser.display.document_color_use': forcedColors ? 2 : 1,
        // Headless, it finds no mouse, and hover styles would be off.
        'ui.primaryPointerCapabilities': 6,
        'ui.allPointerCapabilities': 6,
        'javascript.enabled': !noScript,
        ...(settings.scrollTimelines && { 'layout.css.scroll-driven-animations.enabled': true }),
        ...(noAnchors && {
          'layout.css.anchor-positioning.enabled': false,
          // The stylesheet tells a Firefox with no style queries by its lack of `field-sizing`.
          'layout.css.style-queries.enabled': false,
          'layout.css.field-sizing.enabled': false,
        }),
      },
    }),
  };
}

/** Stock Firefox counts clicks only within one batch of actions, which Playwright has no call for. */
function doubleClickInFirefox(page, ...place) {
  const { rawMouse } = page._connection.toImpl(page).delegate;
  return rawMouse._performActions({ race: (promise) => promise }, doubleClickActions(...place));
}

async function doubleClick({ mouse }, x, y, dragTo) {
  await mouse.click(x, y);
  await mouse.down({ clickCount: 2 });
  if (dragTo) await mouse.move(...dragTo);
  await mouse.up({ clickCount: 2 });
}

/** Playwright's screenshot awaits a promise in the page, which Firefox never settles with scripting off. */
async function screenshotInFirefox(page) {
  const { _session: session } = page._connection.toImpl(page).delegate;
  const { data } = await session.send('browsingContext.captureScreenshot', {
    context: session.sessionId,
  });
  return Buffer.from(data, 'base64');
}

export async function launchPlaywright(engine, settings = {}) {
  const browser = await playwright[engine].launch(launchOptions(engine, settings));
  const emulates = engine !== 'firefox' || !systemBrowser(engine);
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    ...(emulates && {
      javaScriptEnabled: !settings.noScript,
      hasTouch: settings.touch,
      isMobile: settings.touch,
      deviceScaleFactor: settings.pixelRatio,
      timezoneId: settings.timeZone,
      reducedMotion: settings.reducedMotion ? 'reduce' : 'no-preference',
      forcedColors: settings.forcedColors ? 'active' : 'none',
    }),
  });
  const page = await context.newPage();
  return {
    playwright: page,
    goto: (url) => page.goto(url),
    evaluate: (source) => page.evaluate(source),
    moveTo: (x, y) => page.mouse.move(x, y),
    down: () => page.mouse.down(),
    up: () => page.mouse.up(),
    rightClick: (x, y) => page.mouse.click(x, y, { button: 'right' }),
    press: (keys) => page.keyboard.press(keys),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    doubleClick: (...place) => (emulates ? doubleClick : doubleClickInFirefox)(page, ...place),
    wheel: (_, __, deltaX, deltaY) => page.mouse.wheel(deltaX, deltaY),
    /** `size` asks for the top left corner alone, which is quicker. */
    screenshot: (size) =>
      settings.noScript && !emulates
        ? screenshotInFirefox(page)
        : page.screenshot({ caret: 'initial', clip: size && { x: 0, y: 0, ...size } }),
    resize: (width, height) => page.setViewportSize({ width, height }),
    /** The sliders' computed names. Firefox can only say whether each is the `expected` one. */
    sliderNames(expected) {
      if (engine === 'chromium') return namesInChromium(page);
      return emulates ? namesFromLabels(page) : namesInFirefox(page, expected);
    },
    close: () => browser.close(),
  };
}
