// Builds one slider in four ways, each in a form of its own: see markup-script-react-agree.test.js.
import { Activity, createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { features } from '../../../dist/all.js';
import { enhance, observe, use } from '../../../dist/index.js';
import { Range, RangeGroup } from '../../../dist/react.js';

console.error = (...words) => errors.push(words.join(' '));
use(...features);

const attributeOf = (name) => `data-range-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
const spell = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => `${name}="${value === true ? '' : value}"`)
    .join(' ');

const companions = (way, { linked }) =>
  `<button type="button" data-range-for="${way}0" data-range-action="up">More</button>` +
  (linked ? `<input type="${linked}" name="linked" data-range-for="${way}0">` : '');

function markupOf(way, spec, options) {
  const { values, bounds, marks, valueAs } = spec;
  const ids = values.map((_, index) => way + index);
  const own = spell(
    Object.fromEntries(Object.entries(options).map(([name, value]) => [attributeOf(name), value])),
  );
  const inputs = values.map(
    (value, index) =>
      `<input type="range" id="${ids[index]}" ${valueAs ? '' : `name="v${index}"`} value="${value}" ${spell(bounds)} ${marks ? `list="${way}-marks"` : ''} ${values[1] === undefined ? own : ''}>`,
  );
  const list = marks
    ? `<datalist id="${way}-marks">${marks.map((mark) => `<option value="${mark}">`).join('')}</datalist>`
    : '';
  // Markup submits text through linked hidden inputs.
  const entries = ids.map((id, index) =>
    valueAs ? `<input type="hidden" name="v${index}" data-range-for="${id}">` : '',
  );
  const all = `<output for="${ids.join(' ')}"></output>${inputs.join('')}${list}${entries.join('')}`;
  return inputs[1] ? `<fieldset data-range-group ${own}>${all}</fieldset>` : all;
}

function plain(form, spec, options, start) {
  form.firstChild.innerHTML = markupOf(form.id, spec, options);
  const inputs = [...form.querySelectorAll('[type=range]')];
  start(inputs);
  return {
    setMax: (max) => inputs.forEach((input) => (input.max = max)),
    show: (isShown) => (form.firstChild.hidden = !isShown),
  };
}

function inReact(form, { values, bounds, marks, options, valueAs }, start) {
  const controls = {};
  function App() {
    const [max, setMax] = useState(bounds.max);
    const [isShown, show] = useState(true);
    controls.setMax = (next) => flushSync(() => setMax(next));
    controls.show = (next) => flushSync(() => show(next));
    const onValueChange = (value) => void (window.reported[form.id] = [value].flat());
    const shared = { ...bounds, max, marks, ...options, valueAs, onValueChange };
    const thumbs = values.map((_, index) => ({ id: form.id + index, name: `v${index}` }));
    const slider = thumbs[1]
      ? h(RangeGroup, { ...shared, thumbs, defaultValue: values })
      : h(Range, { ...shared, ...thumbs[0], defaultValue: values[0] });
    return h(Activity, { mode: isShown ? 'visible' : 'hidden' }, slider);
  }
  start(form.firstChild, h(App));
  return controls;
}

const builders = {
  markup: (form, spec) =>
    plain(form, spec, spec.options, () => observe((form.toggleAttribute('data-range'), form))),
  script: (form, spec) =>
    plain(form, spec, {}, (inputs) => inputs.forEach((input) => enhance(input, spec.options))),
  react: (form, spec) => inReact(form, spec, (root, app) => createRoot(root).render(app)),
  server: (form, spec) =>
    inReact(form, spec, (root, app) => {
      root.innerHTML = renderToString(app, { identifierPrefix: 'server' });
      hydrateRoot(root, app, { identifierPrefix: 'server' });
    }),
};

window.reported = {};
window.build = (spec) => {
  window.controls = Object.entries(builders).map(([way, build]) => {
    document.body.insertAdjacentHTML(
      'beforeend',
      `<form id="${way}" style="height:170px"><div></div>${companions(way, spec)}</form>`,
    );
    return build($(`#${way}`), spec);
  });
};
