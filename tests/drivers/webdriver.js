// A browser through plain W3C WebDriver, with the same few calls as the Playwright driver.
import { PNG } from 'pngjs';
import { doubleClickActions } from './actions.js';

const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Meta: '\uE03D',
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

/** The tests read one pixel for each CSS pixel, and a Retina screen gives four. */
function inCssPixels(screenshot, ratio) {
  if (ratio === 1) return screenshot;
  const large = PNG.sync.read(screenshot);
  const [width, height] = [large.width, large.height].map((size) => Math.floor(size / ratio));
  const small = new PNG({ width, height });
  const middleOf = (place) => Math.floor((place + 0.5) * ratio);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = 4 * (middleOf(y) * large.width + middleOf(x));
      small.data.writeUInt32BE(large.data.readUInt32BE(from), 4 * (y * width + x));
    }
  }
  return PNG.sync.write(small);
}

async function request(url, body, method = body ? 'POST' : 'GET') {
  const response = await fetch(url, {
    method,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(40_000),
  }).catch((cause) => {
    throw new Error(`WebDriver ${url}: no answer`, { cause });
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver ${url}: ${value.error}: ${value.message}`);
  return value;
}

export async function openSession(server, wanted) {
  const { sessionId, capabilities } = await request(`${server}/session`, {
    capabilities: { alwaysMatch: wanted },
  });
  const url = `${server}/session/${sessionId}`;
  const call = (path, ...rest) => request(url + path, ...rest);
  const close = () => call('', undefined, 'DELETE');
  const act = (type, actions) => call('/actions', { actions: [{ type, id: type, actions }] });
  const evaluate = (source) => call('/execute/sync', { script: `return ${source}`, args: [] });
  async function resize(width, height) {
    const toolbar = await evaluate('outerHeight - innerHeight');
    await call('/window/rect', { width, height: height + toolbar });
  }
  let pixelRatio;
  try {
    await resize(1280, 800);
    pixelRatio = await evaluate('devicePixelRatio');
  } catch (error) {
    await close();
    throw error;
  }
  // WebKitGTK's driver, and no other, takes a delta for the total since the session began.
  const wantsWheelTotals = capabilities.browserName === 'MiniBrowser';
  const scrolled = { deltaX: 0, deltaY: 0 };

  return {
    sessionUrl: url,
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
    rightClick: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x, y, duration: 0 },
        ...['pointerDown', 'pointerUp'].map((type) => ({ type, button: 2 })),
      ]),
    press(keys) {
      const values = keys.split('+').map((key) => keyCodes[key] ?? key);
      return act('key', [
        ...values.map((value) => ({ type: 'keyDown', value })),
        ...values.reverse().map((value) => ({ type: 'keyUp', value })),
      ]);
    },
    keyDown: (key) => act('key', [{ type: 'keyDown', value: keyCodes[key] }]),
    keyUp: (key) => act('key', [{ type: 'keyUp', value: keyCodes[key] }]),
    doubleClick: (...place) => act('pointer', doubleClickActions(...place)),
    wheel(x, y, deltaX, deltaY) {
      scrolled.deltaX += deltaX;
      scrolled.deltaY += deltaY;
      return act('wheel', [
        { type: 'scroll', x, y, ...(wantsWheelTotals ? scrolled : { deltaX, deltaY }) },
      ]);
    },
    screenshot: async () =>
      inCssPixels(Buffer.from(await call('/screenshot'), 'base64'), pixelRatio),
    resize,
    async sliderNames() {
      const names = [];
      for (const found of await call('/elements', { using: 'css selector', value: '[type=range]' }))
        names.push(await call(`/element/${Object.values(found)[0]}/computedlabel`));
      return names;
    },
    close,
  };
}
