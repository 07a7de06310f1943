// What the browser tests share. Each is written once; `engine` says where it is running.
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from 'vitest';
import { built } from '../built.js';
import { launch } from '../drivers/launch.js';
import { launchRemote, refusalOf } from '../drivers/remote.js';
import { serve } from '../drivers/server.js';
import { lite } from './lite-page.js';
import { Picture } from './picture.js';

export const engine = inject('engine');
const remote = inject('remote');
export const server = await serve();

if (inject('isAfterVite')) {
  const { afterVite } = await import('./bundles.js');
  server.put('/dist/detent.css', await afterVite(await built('detent.css')));
}

/** The tests of the contract run a second time, with the small pair in the full pair's place. */
export const isSmallPair = Boolean(inject('isSmallPair'));

export const autoScript = isSmallPair
  ? lite.script
  : '<script defer src="/dist/detent.auto.js"></script>';
export const withAndWithoutScript = [
  ['with the script', autoScript],
  ['with the stylesheet alone', ''],
];
export const stylesheet = isSmallPair
  ? lite.css
  : '<link rel="stylesheet" href="/dist/detent.css">';

export const range = (attributes = '', id = 'a') =>
  `<input type="range" id="${id}" name="${id}" ${attributes}>`;

export const datalist = (options, id = 'marks') =>
  `<datalist id="${id}">${options
    .map((option) => [option].flat())
    .map(([value, label = value]) => `<option value="${value}" label="${label}"></option>`)
    .join('')}</datalist>`;

/** A group of inputs named a, b, c… with one output for the whole range. */
export function group(options, values, each = '') {
  const ids = values.map((_, index) => 'abcdef'[index]);
  const members = ids.map(
    (id, index) =>
      `<label for="${id}">Thumb ${id}</label>${range(`value="${values[index]}" ${[each].flat()[index] ?? each}`, id)}`,
  );
  return `<fieldset data-range-group ${options}><legend>Range</legend>${members.join('')}</fieldset><output for="${ids.join(' ')}"></output>`;
}

export function pageOf(
  body,
  { head = '', script = autoScript, css = stylesheet, html = 'lang="en"', flat = true } = {},
) {
  return `<!doctype html><html ${html}><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width"><link rel="icon" href="/demo/icon.svg">
    <script src="/tests/browser/probe.js"></script>
    <link rel="stylesheet" href="/tests/browser/fixture.css">${css}${head}${script}
    <body class="${flat ? 'flat' : ''}">${body}`;
}

/** Where the centre of a 20 px thumb is, from the start of a 300 px input. */
export const centreAt = (fraction) => 10 + 280 * fraction;

export function expectNear(actual, expected, tolerance = 1.5) {
  expect(Math.abs(actual - expected), `${actual} should be near ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

/** Runs in the page. Returns its errors and those that earlier pages stored, and forgets them. */
function drainErrors() {
  const found = window.errors?.splice(0) ?? [];
  if (!location.protocol.startsWith('http')) return found;
  const stored = JSON.parse(sessionStorage.testErrors ?? '[]');
  sessionStorage.removeItem('testErrors');
  return [...stored, ...found];
}

/** The probe's `$` and `$$`. */
const finders = [
  (one) => document.querySelector(one),
  (all) => [...document.querySelectorAll(all)],
];

let pages = 0;

/** Starting a browser is slow, so the files of one worker share one. It ends with the worker. */
let usual;
const start = (settings) => (remote ? launchRemote(remote, settings) : launch(engine, settings));

/** Gives the tests of a file or a `describe` a browser. No page of a test may have an error. */
export function usePage(settings) {
  let driver;
  let pointer;
  const errorsSoFar = [];
  const collectErrors = async () =>
    void errorsSoFar.push(...(await driver.evaluate(`(${drainErrors})()`)));
  const refusal = remote && refusalOf(remote, settings);
  if (refusal) {
    // The reporter counts skipped tests, but does not say why.
    beforeAll(() => void process.stderr.write(`Skipping tests: ${refusal}\n`));
    beforeEach(({ skip }) => skip(refusal));
  } else {
    const connect = async () => {
      const browser = await (settings ? start(settings) : (usual ??= start()));
      driver = { ...browser, goto: (url) => collectErrors().then(() => browser.goto(url)) };
    };
    beforeAll(connect);
    // A Tab past a page's last control takes the focus to Firefox's toolbar, and no input brings it back.
    beforeEach(async () => {
      if (
        !engine.startsWith('firefox') ||
        settings ||
        (await driver.evaluate('document.hasFocus()'))
      )
        return;
      await driver.close();
      usual = undefined;
      await connect();
    });
    afterAll(() => settings && driver?.close());
    afterEach(async () => expect(await page.takeErrors(), 'errors in the page').toEqual([]));
  }
  // Reporters do not say which project a test ran in.
  beforeEach(({ task }) => void (task.meta.engine = engine));

  const page = {
    get driver() {
      return driver;
    },
    /** The errors of every page since the last call. A test that expects some takes them. */
    async takeErrors() {
      await collectErrors();
      return errorsSoFar.splice(0);
    },
    async open(body, options) {
      await page.visit(
        server.put(`/page-${++pages}.html`, pageOf(body, options), options?.headers),
      );
    },
    async visit(url) {
      await driver.moveTo(1, 1);
      await driver.goto(url);
      await page.rest();
    },
    /** Runs a function in the page. Arguments and the result go through JSON. */
    async run(work, ...args) {
      const call = `(${work})(...${JSON.stringify(args)})`;
      // With scripting off the probe has not run, and Firefox settles no promise.
      const source = settings?.noScript
        ? `(($, $$) => JSON.stringify([${call}]))(${finders})`
        : `(async () => JSON.stringify([await ${call}]))()`;
      return JSON.parse(await driver.evaluate(source))[0];
    },
    rest: () => driver.evaluate('window.atRest?.()'),
    /** Runs a function, then waits for whatever it set off. */
    async change(work, ...args) {
      await page.run(work, ...args);
      await page.rest();
    },
    box: (selector) => page.run((one) => $(one).getBoundingClientRect().toJSON(), selector),
    boxes: (selector) =>
      page.run((all) => $$(all).map((one) => one.getBoundingClientRect().toJSON()), selector),
    values: () => page.run(() => $$('[type=range]').map((input) => Number(input.value))),
    /** With every kind of space as a plain one, since engines differ in which they print. */
    texts: (selector) =>
      page.run(
        (all) =>
          $$(all)
            .filter(
              (one) =>
                one.localName === 'output' || one.checkVisibility({ visibilityProperty: true }),
            )
            .map((one) => one.textContent.replace(/\s/g, ' ')),
        selector,
      ),
    output: async () => (await page.texts('output'))[0],
    valueText: (selector = '#a') =>
      page.run((one) => $(one).getAttribute('aria-valuetext'), selector),
    heard: (type = '') => page.run((start) => heard.filter((line) => line.startsWith(start)), type),
    warnings: () => page.run(() => warnings.map(({ text }) => text)),
    focused: () => page.run(() => document.activeElement.id),
    focus: (selector = '#a') => page.run((one) => $(one).focus(), selector),
    async press(...keys) {
      for (const key of keys) await driver.press(key);
    },
    /** The point on an input at which the thumb's centre is, a fraction of the way along. */
    pointAt: (fraction, selector = '#a') =>
      page.run(
        (share, one) => {
          const { left, top, width, height } = $(one).getBoundingClientRect();
          if (height > width) return [left + width / 2, top + height - 10 - share * (height - 20)];
          return [
            left + 10 + ($(one).matches(':dir(rtl)') ? 1 - share : share) * (width - 20),
            top + height / 2,
          ];
        },
        fraction,
        selector,
      ),
    async moveTo([x, y]) {
      await driver.moveTo(Math.round(x), Math.round(y));
      pointer = [x, y];
    },
    async slideTo([x, y]) {
      const [fromX, fromY] = pointer;
      for (const share of [0.3, 0.7, 1])
        await page.moveTo([fromX + (x - fromX) * share, fromY + (y - fromY) * share]);
    },
    async pressAt(point) {
      await page.moveTo(point);
      await driver.down();
    },
    /** Presses at the first fraction and moves through the others, with the button still down. */
    async hold([from, ...stops], selector) {
      await page.pressAt(await page.pointAt(from, selector));
      for (const stop of stops) await page.slideTo(await page.pointAt(stop, selector));
    },
    async release() {
      await driver.up();
      await page.rest();
    },
    async drag(fractions, selector) {
      await page.hold(fractions, selector);
      await page.release();
    },
    async clickAt(point) {
      await page.pressAt(point);
      await page.release();
    },
    async doubleClickAt([x, y]) {
      await driver.doubleClick(Math.round(x), Math.round(y));
      await page.rest();
    },
    /** Turns the wheel where the pointer is. Up is negative. */
    async wheel(deltaY, deltaX = 0) {
      await driver.wheel(...pointer.map(Math.round), deltaX, deltaY);
      await page.rest();
    },
    formData: () => page.run(() => Object.fromEntries(new FormData($('form')))),
    async click(selector) {
      const { x, y, width, height } = await page.box(selector);
      await page.clickAt([x + width / 2, y + height / 2]);
    },
    /** With no script, WebKit away from Apple's systems draws a vertical slider in its own colours. */
    drawsOwnUpright: async () =>
      engine === 'webkit' && !(await page.run(() => /^(Mac|iP)/.test(navigator.platform))),
    picture: async () => new Picture(await driver.screenshot()),
    /** Reads thumbs, fill and ticks from pixels, as distances from the input's minimum end. */
    async drawn(selector = '#a') {
      const [box, isRtl] = await page.run(
        (one) => [
          window.trackBox?.($(one)) ?? $(one).getBoundingClientRect().toJSON(),
          $(one).matches(':dir(rtl)'),
        ],
        selector,
      );
      const corner = {
        width: Math.min(1280, Math.ceil(box.right) + 40),
        height: Math.min(800, Math.ceil(box.bottom) + 40),
      };
      return new Picture(await driver.screenshot(corner)).slider(box, isRtl);
    },
  };
  return page;
}
