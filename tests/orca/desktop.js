// A private desktop with Orca on it: its own display, session bus and home folder.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { vi } from 'vitest';

/** With no service folders, the bus starts no desktop portals. */
const busConfig = (home) => `<busconfig>
  <type>session</type>
  <listen>unix:dir=${home}</listen>
  <policy context="default"><allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy>
</busconfig>`;

/** Orca logs what it would say though it has no voice, but by default only a block at a time. */
const customizations = `from orca import debug, settings
debug.debugFile.reconfigure(line_buffering=True)
settings.speechFactoryModules = []
settings.speechServerFactory = ""
`;

const quiet = [
  'enableKeyEcho',
  'enableBraille',
  'enableSound',
  'sayAllOnLoad',
  'pageSummaryOnLoad',
];
const preferences = {
  general: Object.fromEntries(quiet.map((name) => [name, false])),
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

export async function startDesktop() {
  const home = mkdtempSync(join(tmpdir(), 'detent-orca-'));
  const put = (name, text) => (writeFileSync(join(home, name), text), join(home, name));
  const env = {
    PATH: '/usr/bin:/bin',
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${home}/no-system-bus`,
  };
  const started = [];
  function start(program, ...args) {
    const child = spawn(program, args, {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    started.unshift(child);
    child.stdout.resume();
    return child;
  }
  const firstLineOf = async ({ stdout }) => String((await once(stdout, 'data'))[0]).trim();
  const run = (program, ...args) => promisify(execFile)(program, args, { env });
  const log = put('orca.log', '');
  const allSaid = () =>
    [...readFileSync(log, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice|\{|None|$)/gm)].map(
      ([, words]) => words,
    );

  async function stop() {
    for (const child of started.filter(({ exitCode }) => exitCode === null)) {
      process.kill(-child.pid, 'SIGKILL');
      await once(child, 'exit');
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    env.DISPLAY = `:${await firstLineOf(start('Xvfb', '-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'))}`;
    const config = put('bus.conf', busConfig(home));
    env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(
      start('dbus-daemon', `--config-file=${config}`, '--print-address'),
    );
    start(
      '/usr/libexec/at-spi-bus-launcher',
      '--launch-immediately',
      '--a11y=1',
      '--screen-reader=1',
    );
    start('openbox');
    const askForBus = [
      '--session',
      '--print-reply',
      '--dest=org.a11y.Bus',
      '/org/a11y/bus',
      'org.a11y.Bus.GetAddress',
    ];
    await vi.waitFor(() => run('dbus-send', ...askForBus), 30_000);
    put('orca-customizations.py', customizations);
    put('user-settings.conf', JSON.stringify(preferences));
    start('orca', '--user-prefs', home, '--debug-file', log);
    await vi.waitUntil(() => allSaid().length, 60_000);
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    env,
    allSaid,
    stop,
    clickAt: (...point) =>
      run('xdotool', 'mousemove', ...point.map((px) => String(Math.round(px))), 'click', '1'),
    press: (key) => run('xdotool', 'key', key),
    setValue: (id, value) =>
      run('python3', join(import.meta.dirname, 'set_value.py'), id, String(value)),
  };
}
