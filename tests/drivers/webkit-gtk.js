// Starts the system's WebKitGTK on a display of its own.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, untilAnswering } from './ports.js';
import { openSession } from './webdriver.js';

/** WebKitGTK takes the wish for reduced motion from the desktop's settings. */
function desktopSettings({ reducedMotion }) {
  const folder = mkdtempSync(join(tmpdir(), 'detent-webkit-'));
  mkdirSync(join(folder, 'gtk-3.0'));
  const settings = `[Settings]\ngtk-enable-animations=${reducedMotion ? 0 : 1}\n`;
  writeFileSync(join(folder, 'gtk-3.0/settings.ini'), settings);
  return folder;
}

export async function launchWebKitGtk(program, settings = {}) {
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

  const url = `http://127.0.0.1:${port}`;
  await untilAnswering(`${url}/status`);
  const args = ['--automation', '--enable-javascript=false'];
  const session = await openSession(
    url,
    settings.noScript ? { 'webkitgtk:browserOptions': { args } } : {},
  );
  return { ...session, close: () => session.close().finally(stop) };
}
