// A browser behind a WebDriver server that someone else has started, such as safaridriver.
import { spawnSync } from 'node:child_process';
import { openSession } from './webdriver.js';

const enginesByName = [
  [/safari|minibrowser/i, 'webkit'],
  [/firefox/i, 'firefox'],
  [/chrom|edge/i, 'chromium'],
];

/** The server that the environment names, if it names one. */
export function remoteServer({ WEBDRIVER_URL, WEBDRIVER_BROWSER: browserName = 'safari' }) {
  if (!WEBDRIVER_URL) return undefined;
  const [, engine] = enginesByName.find(([pattern]) => pattern.test(browserName)) ?? [];
  if (!engine)
    throw new Error(`WEBDRIVER_BROWSER=${browserName}: use safari, MiniBrowser, firefox or chrome`);
  return { url: WEBDRIVER_URL.replace(/\/$/, ''), browserName, engine };
}

/** Why the server cannot run a test, if it cannot. Every setting needs a browser that we start. */
export function refusalOf({ browserName }, settings = {}) {
  const names = Object.keys(settings).filter((name) => settings[name]);
  return names[0] && `${names.join(', ')} cannot be set in ${browserName} through WEBDRIVER_URL`;
}

export async function launchRemote(server, settings) {
  const refusal = refusalOf(server, settings);
  if (refusal) throw new Error(refusal);
  const session = await openSession(server.url, { browserName: server.browserName });
  // The server outlives us, and safaridriver takes no new session until this one has ended.
  // An exit handler cannot await, so another process sends the request.
  const end = () => {
    const source = "fetch(process.argv[1], { method: 'DELETE' })";
    spawnSync(process.execPath, ['--eval', source, session.sessionUrl], { timeout: 10_000 });
  };
  process.on('exit', end);
  return { ...session, close: () => session.close().finally(() => process.off('exit', end)) };
}
