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

/** Scrolls to one of the elements that are on show, and gives its box. Gives nothing if there is none. */
async function aim(page, selector, which) {
  const box = await page.run(
    (all, place) => {
      const shown = $$(all).filter((one) => one.offsetWidth && one.offsetHeight);
      window.target = window.pick(shown, place);
      window.target?.scrollIntoView({ block: 'center' });
      return window.target?.getBoundingClientRect().toJSON();
    },
    selector,
    which,
  );
  return box ?? undefined;
}

const along = ({ x, y, width, height }, part) =>
  height > width ? [x + width / 2, y + height * part] : [x + width * part, y + height / 2];

async function clickOn(page, selector, which) {
  const box = await aim(page, selector, which);
  if (box) await page.pressAt(along(box, 0.2)).then(page.driver.up);
  return box;
}

const byPerson = {
  click: (page, { which }) => clickOn(page, '[type=range]', which),
  async drag(page, { which, from, to }) {
    await page.pressAt(along(await aim(page, '[type=range]', which), from + 0.02));
    await page.slideTo(along(await aim(page, '[type=range]', which), to + 0.02));
    await page.driver.up();
  },
  async key(page, { which, key }) {
    await page.run((place) => window.pick($$('[type=range]'), place).focus(), which);
    await page.press(key);
  },
  /** One text in three is beyond the end of the track. */
  async type(page, { which, to, ending }) {
    if (!(await clickOn(page, '[type=number][data-range-for]', which))) return;
    const text = await page.run((part) => {
      const slider = document.getElementById(window.target.dataset.rangeFor);
      return String(window.valueAlong(slider, part * 1.5));
    }, to);
    await page.press('Control+a', ...text, ending);
  },
  button: (page, { which }) => clickOn(page, 'button[data-range-for]', which),
  label: (page, { which }) =>
    clickOn(page, ':not([data-range-labels=""]) + range-scale .range-label', which),
  async back(page) {
    await follow(page, () => page.pressAt([1220, 8]).then(page.driver.up));
    await follow(page, () => page.run(() => void setTimeout(() => history.back())));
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

/** A page cannot read a token's effect, so this gives the colour that a person sees. */
async function token(page, { which, declaration }) {
  const box = await aim(page, '[type=range]', which);
  await page.moveTo([1, 1]);
  await page.change((parts) => document.body.style.setProperty(...parts), declaration);
  const picture = await page.picture();
  const coarse = (level) => Math.round(level / 128);
  return [0.3, 0.7].map((part) => `colour is ${picture.at(...along(box, part)).map(coarse)}`);
}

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

/** Gives the facts after the action. */
export async function perform(page, action, { isReact }) {
  const { name } = action;
  await page.run(() => window.listenToAll());
  const colours = name === 'token' ? await token(page, action) : [];
  await byPerson[name]?.(page, action);
  // React owns its markup, so there the app makes such changes, if it has a way to.
  const isByApp = isReact && !/reset|submit/.test(name);
  if (isByApp) await page.run((given) => window.app?.[given.name]?.(given), action);
  else if (byPage[name]) await page.run(asFunction(byPage[name]), action);
  return [...(await page.run(() => atRest().then(window.facts))), ...colours];
}

/** The source of a method is no expression. */
function asFunction(method) {
  return String(method).startsWith(method.name) ? `function ${method}` : method;
}
