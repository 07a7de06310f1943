// What a person does to a page, and what a page does to itself. No action knows any page.
import fc from 'fast-check';
import { expect } from 'vitest';

export const share = fc.integer({ min: 0, max: 19 }).map((twentieths) => twentieths / 20);

/** Does something that leads to another page, and waits for that one. */
export async function follow(page, leave) {
  const addressOnceLoaded = () => document.readyState === 'complete' && location.href;
  const from = await page.run(addressOnceLoaded);
  await leave();
  // A page that is on its way out cannot answer.
  const hasArrived = async () =>
    ![false, from].includes(await page.run(addressOnceLoaded).catch(() => false));
  await expect.poll(hasArrived, { timeout: 20_000 }).toBe(true);
  await page.rest();
}

const along = ({ x, y, width, height }, part) =>
  height > width ? [x + width / 2, y + height * part] : [x + width * part, y + height / 2];

/** After each input the page gets to answer, so that a busy machine does not change the order of things. */
async function inTurn(page, inputs) {
  for (const input of inputs) {
    await input();
    await page.run(() => window.tasksDone());
  }
}

const pressAlong = (page, box, [first, ...others]) =>
  inTurn(page, [
    () => page.pressAt(along(box, first)),
    ...others.map((part) => () => page.moveTo(along(box, part))),
    page.driver.up,
  ]);

const click = (page, _, box) => pressAlong(page, box, [0.2]);
const pressKeys = (page, keys) =>
  inTurn(
    page,
    keys.map((key) => () => page.press(key)),
  );

export const followLink = (page) =>
  follow(page, () => page.pressAt([1220, 8]).then(page.driver.up));

const slider = '[type=range]';

/** What each action aims at, unless its `on` has a selector. */
const targets = {
  click: slider,
  drag: slider,
  key: slider,
  token: slider,
  type: 'input[data-range-for]',
  button: 'button[data-range-for]',
  label: ':not([data-range-labels=""]) + range-scale .range-label',
};

const byPerson = {
  click,
  button: click,
  label: click,
  drag: (page, { from, to }, box) =>
    pressAlong(
      page,
      box,
      [from, (from + to) / 2, to].map((part) => part + 0.02),
    ),
  async key(page, { key }) {
    await page.run(() => window.target.focus());
    await pressKeys(page, [key].flat());
  },
  /** Unless the action has a text, one in three is beyond the end of the track. */
  async type(page, { text, to, ending }, box) {
    await pressAlong(page, box, [0.2]);
    text ??= await page.run(
      (part) => String(window.valueAlong(window.sliderOf(window.target), part * 1.5)),
      to,
    );
    await pressKeys(page, ['Control+a', ...text, ending]);
  },
  async back(page) {
    await followLink(page);
    await follow(page, () => page.run(() => void setTimeout(() => history.back())));
  },
  /** Back to an entry that a script has pushed. */
  popstate: (page) =>
    page.run(async () => {
      history.back();
      await new Promise((done) => addEventListener('popstate', done, { once: true }));
    }),
  /** A page cannot read a token's effect, so this returns the colours that a person sees. */
  async token(page, { declaration }, box) {
    await page.moveTo([1, 1]);
    await page.run((parts) => document.body.style.setProperty(...parts), declaration);
    await page.run(() => window.letTimePass());
    const picture = await page.picture();
    const coarse = (level) => Math.round(level / 128);
    return [0.3, 0.7].map((part) =>
      picture
        .at(...along(box, part))
        .map(coarse)
        .join(),
    );
  },
};

/** These run in the page. */
const byPage = {
  write({ which, to }) {
    const input = window.pick($$('[type=range], [type=number][data-range-for]'), which);
    input.value = window.valueAlong(input, to);
  },
  /** As a server or a template does, with the markup that was served and a new value. */
  replace({ which, to }) {
    const old = window.pick([...window.served.keys()], which * which);
    if (!old?.isConnected) return;
    const holder = document.createElement('div');
    holder.innerHTML = window.served.get(old);
    const fresh = holder.firstChild;
    fresh.defaultValue = window.valueAlong(old, to);
    window.served.delete(old);
    window.served.set(fresh, fresh.outerHTML);
    old.replaceWith(fresh);
  },
  disable() {
    const isDisabled = !$('[type=range]').disabled;
    for (const input of $$('[type=range]')) input.disabled = isDisabled;
  },
  /** Copies what lies round a slider by its HTML, with new ids. */
  clone({ which }) {
    const slider = window.pick($$('[type=range]'), which * which);
    const row = slider.closest('[data-range-group]') ?? slider.parentElement;
    const suffix = `-${$$('input').length}`;
    const html = row.outerHTML.replace(
      / (id|for|list|data-range-for)="(.*?)"/g,
      (_, name, ids) => ` ${name}="${ids.replace(/\S+/g, `$&${suffix}`)}"`,
    );
    row.insertAdjacentHTML('afterend', html);
  },
  reset: () => $('form')?.reset(),
  submit: () => $('form')?.requestSubmit(),
};

const names = `click drag drag key key type type type button label back
  write replace replace disable disable disable clone clone reset submit token`;

export const actions = fc.record({
  name: fc.constantFrom(...names.split(/\s+/)),
  which: share,
  from: share,
  to: share,
  key: fc.constantFrom('ArrowRight', 'ArrowDown', 'PageUp', 'Home', 'End', 'Delete'),
  ending: fc.constantFrom('Tab', 'Enter'),
  declaration: fc.constantFrom(
    ['--range-track-gradient', '#f00, #f00'],
    ['--range-track-color', '#0f0'],
    ['--range-fill-color', '#f0f'],
  ),
});

/** Returns the box of what the action is done to, if it has a target and the page has such a thing. */
export async function aim(page, { name, on = targets[name], which = 0 }) {
  return on ? page.run((...given) => window.aim(...given), on, which) : null;
}

const usesTrack = ({ name }) => ['click', 'drag', 'token'].includes(name);

/** `box` is what `aim` found on this page, and `model` in the release. Returns the reading after it. */
export async function perform(page, action, { box, model, isReact }) {
  const { name } = action;
  const borrows = box && model && box !== model && usesTrack(action);
  const used = borrows ? await page.run((given) => window.borrowSize(given), model) : box;
  const seen = (box || !targets[name]) && (await byPerson[name]?.(page, action, used));
  if (borrows) await page.run(() => window.returnSize());
  // React owns its markup, so there the app makes such changes, if it has a way to.
  const isByApp = isReact && !/reset|submit/.test(name);
  if (isByApp) await page.run((given) => window.app?.[given.name]?.(given), action);
  else if (byPage[name]) await page.run(asFunction(byPage[name]), action);
  const reading = await page.run(() => window.letTimePass().then(window.read));
  if (name === 'token') reading.events['colours of the track'] = seen;
  return reading;
}

/** The source of a method is no expression. */
function asFunction(method) {
  return String(method).startsWith(method.name) ? `function ${method}` : method;
}
