// What we ask of a WebDriver server that is not ours, heard by a stand-in for one.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { launchRemote, remoteServer } from '../drivers/remote.js';

/** Answers as a browser on a Retina screen, with a screenshot of a white and a black CSS pixel. */
async function standIn(browserName) {
  const picture = new PNG({ width: 4, height: 2 });
  picture.data.fill(255, 0, 8).fill(255, 16, 24);
  const answers = {
    '/session': { sessionId: 'one', capabilities: { browserName } },
    '/session/one/execute/sync': 2,
    '/session/one/screenshot': PNG.sync.write(picture).toString('base64'),
  };
  const heard = [];
  const server = createServer(async (request, response) => {
    heard.push({ method: request.method, ...JSON.parse((await text(request)) || '{}') });
    response.end(JSON.stringify({ value: answers[request.url] ?? null }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const WEBDRIVER_URL = `http://127.0.0.1:${server.address().port}/`;
  return { heard, remote: remoteServer({ WEBDRIVER_URL, WEBDRIVER_BROWSER: browserName }) };
}

test.each([
  ['safari', [10, 10]],
  ['MiniBrowser', [10, 20]],
])(
  '%s is asked for by name, and two turns of the wheel are sent as %j',
  async (browserName, deltas) => {
    const { heard, remote } = await standIn(browserName);
    const browser = await launchRemote(remote);
    await browser.wheel(0, 0, 0, 10);
    await browser.wheel(0, 0, 0, 10);
    await browser.close();
    expect(heard[0].capabilities).toEqual({ alwaysMatch: { browserName } });
    expect(heard.flatMap(({ actions }) => actions?.[0].actions[0].deltaY ?? [])).toEqual(deltas);
    expect(heard.at(-1).method).toBe('DELETE');
  },
);

test('a screenshot has one pixel for each CSS pixel', async () => {
  const browser = await launchRemote((await standIn('safari')).remote);
  const { width, height, data } = PNG.sync.read(await browser.screenshot());
  await browser.close();
  expect([width, height, data[0], data[4]]).toEqual([2, 1, 255, 0]);
});

test('a setting that cannot be applied is refused before a session starts', async () => {
  const { heard, remote } = await standIn('safari');
  await expect(launchRemote(remote, { timeZone: 'Asia/Tokyo' })).rejects.toThrow('timeZone');
  expect(heard).toEqual([]);
});
