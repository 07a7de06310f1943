// WebKitGTK through plain W3C WebDriver, with the same few calls as the Playwright driver.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, untilAnswering } from './ports.js';

const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

/** WebKitGTK takes the wish for reduced motion from the desktop's settings. */
function desktopSettings({ reducedMotion }) {
  const folder = mkdtempSync(join(tmpdir(), 'detent-webkit-'));
  mkdirSync(join(folder, 'gtk-3.0'));
  const settings = `[Settings]\ngtk-enable-animations=${reducedMotion ? 0 : 1}\n`;
  writeFileSync(join(folder, 'gtk-3.0/settings.ini'), settings);
  return folder;
}

export async function launchWebDriver(program, settings = {}) {
  const port = await freePort();
  const config = desktopSettings(settings);
  const screen = ['-a', '-s', '-screen 0 1400x1100x24'];
  const driver = spawn('xvfb-run', [...screen, program, `--port=${port}`, '--host=127.0.0.1'], {
    detached: true,
    stdio: 'ignore',
    env: {
      ...process.env,
      XDG_CONFIG_HOME: config,
      ...(settings.timeZone && { TZ: settings.timeZone }),
    },
  });
  const stop = () => {
    process.off('exit', stop);
    process.kill(-driver.pid);
    rmSync(config, { recursive: true, force: true });
  };
  process.on('exit', stop);

  let base = `http://127.0.0.1:${port}`;
  async function call(path, body, method = body ? 'POST' : 'GET') {
    const signal = AbortSignal.timeout(40_000);
    const response = await fetch(base + path, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await untilAnswering(`${base}/status`);
  base += `/session/${(await call('/session', { capabilities: {} })).sessionId}`;

  const act = (type, actions) => call('/actions', { actions: [{ type, id: type, actions }] });
  const evaluate = (source) => call('/execute/sync', { script: `return ${source}`, args: [] });
  async function resize(width, height) {
    const toolbar = await evaluate('outerHeight - innerHeight');
    await call('/window/rect', { width, height: height + toolbar });
  }
  await resize(1280, 800);
  let scrolled = { deltaX: 0, deltaY: 0 };

  return {
    async goto(url) {
      await call('/url', { url });
      // The driver can answer once the page is parsed, before its modules have run.
      await evaluate(
        `document.readyState === 'complete' || new Promise((done) => addEventListener('load', () => done()))`,
      );
    },
    evaluate,
    moveTo: (x, y) => act('pointer', [{ type: 'pointerMove', x, y, duration: 0 }]),
    down: () => act('pointer', [{ type: 'pointerDown', button: 0 }]),
    up: () => act('pointer', [{ type: 'pointerUp', button: 0 }]),
    press(keys) {
      const values = keys.split('+').map((key) => keyCodes[key] ?? key);
      return act('key', [
        ...values.map((value) => ({ type: 'keyDown', value })),
        ...values.reverse().map((value) => ({ type: 'keyUp', value })),
      ]);
    },
    keyDown: (key) => act('key', [{ type: 'keyDown', value: keyCodes[key] }]),
    keyUp: (key) => act('key', [{ type: 'keyUp', value: keyCodes[key] }]),
    doubleClick(x, y) {
      const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      return act('pointer', [{ type: 'pointerMove', x, y, duration: 0 }, ...click, ...click]);
    },
    // The driver takes a delta for the total since the session began.
    wheel(x, y, deltaX, deltaY) {
      scrolled = { deltaX: scrolled.deltaX + deltaX, deltaY: scrolled.deltaY + deltaY };
      return act('wheel', [{ type: 'scroll', x, y, ...scrolled }]);
    },
    screenshot: async () => Buffer.from(await call('/screenshot'), 'base64'),
    resize,
    close: () => call('', undefined, 'DELETE').finally(stop),
  };
}
