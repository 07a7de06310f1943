// Small apps that answer back, and what a person does in each. An app is the HTML file of its name, or
// its `entry`. One with no `steps` gets seeded ones. `isAlsoSmall` runs it with the small pair too.

const drag = (id, from, to) => ({ name: 'drag', on: `#${id}`, from, to });
const keys = (id, ...key) => ({ name: 'key', on: `#${id}`, key });
const type = (id, text, ending) => ({ name: 'type', on: `[data-range-for=${id}]`, text, ending });
const button = (id) => ({ name: 'button', on: `#${id}` });
const [submit, reset, back, popstate] = ['submit', 'reset', 'back', 'popstate'].map((name) => ({
  name,
}));

// Where an app caps, the next step on that slider ends on the same value wherever it starts. One changed
// result then does not change the steps after it.
const sliding = [
  keys('first', 'ArrowRight', 'ArrowRight', 'ArrowRight'),
  drag('second', 0.4, 0.9),
  drag('second', 0.5, 0.25),
  drag('first', 0.3, 0.9),
  drag('first', 0.5, 0.15),
];
const typing = [
  type('first', '45', 'Tab'),
  type('second', '82', 'Enter'),
  type('second', '12', 'Tab'),
];

const onSlider = { isAlsoSmall: true, steps: [...sliding, button('preset'), submit, reset] };
const onLinked = { steps: [...sliding, ...typing, button('preset'), submit] };
const byListeners = { steps: [...sliding, ...typing, submit, reset] };

const vue = 'vue/dist/vue.global.prod.js';
const alpine = 'alpinejs/dist/cdn.js';
const htmx = 'htmx.org/dist/htmx.js';

const inReact = (name, steps) => ({
  name: `react-${name}`,
  entry: 'react-state.jsx',
  isReact: true,
  steps,
});
const limiting = [
  keys('first', 'ArrowRight', 'Tab'),
  drag('first', 0.35, 0.9),
  drag('first', 0.5, 0.1),
  drag('first', 0.4, 0.98),
  button('preset'),
];

export const apps = [
  { name: 'vue-slider', library: vue, ...onSlider },
  { name: 'vue-linked', library: vue, ...onLinked },
  { name: 'svelte-slider', entry: 'svelte.js', ...onSlider },
  { name: 'svelte-linked', entry: 'svelte.js', ...onLinked },
  { name: 'alpine-slider', library: alpine, ...onSlider },
  { name: 'alpine-linked', library: alpine, ...onLinked },
  {
    name: 'htmx-booking',
    library: htmx,
    steps: [
      drag('arrival', 0.1, 0.72),
      type('guests', '6', 'Tab'),
      button('next'),
      popstate,
      drag('arrival', 0.3, 0.5),
      submit,
      reset,
    ],
  },
  {
    name: 'htmx-search',
    library: htmx,
    isAlsoSmall: true,
    steps: [
      drag('first', 0.2, 0.7),
      keys('second', 'ArrowRight', 'ArrowRight'),
      popstate,
      drag('second', 0.2, 0.75),
    ],
  },
  { name: 'listeners-slider', ...onSlider },
  { name: 'listeners-cap', ...byListeners },
  { name: 'listeners-round', ...byListeners },
  { name: 'listeners-forward', ...byListeners },
  {
    name: 'survey',
    steps: [drag('second', 0.2, 0.3), button('more'), drag('first', 0.5, 0.9), submit, reset],
  },
  {
    name: 'layers',
    steps: [
      drag('first', 0.3, 0.75),
      keys('first', 'Delete'),
      button('lock'),
      drag('second', 0.2, 0.6),
      button('lock'),
      type('first', '0.25', 'Enter'),
    ],
  },
  { name: 'takeaway', steps: [drag('first', 0.2, 0.8), drag('second', 0.2, 0.6), back] },
  { name: 'mixing-desk', steps: [drag('first', 0.2, 0.7), keys('second', 'ArrowUp'), submit] },
  {
    name: 'pizza',
    isAlsoSmall: true,
    steps: [
      drag('size', 0.3, 0.8),
      keys('size', 'ArrowLeft', 'Home', 'PageUp'),
      { name: 'label', on: '#tip + * .range-label', which: 0.5 },
      drag('tip', 0.5, 0.85),
      drag('heat', 0.7, 0.25),
      keys('heat', 'ArrowRight'),
      submit,
      back,
      reset,
    ],
  },
  { name: 'react-host', entry: 'react-host.js', isReact: true },
  inReact('late', limiting),
  inReact('capped', limiting),
  inReact('capped-late', limiting),
  inReact('capped-after-await', limiting),
  inReact('rounded-in-transition', limiting),
  inReact('derived-in-effect', limiting),
  inReact('capped-by-form', limiting),
  inReact('refused', limiting),
  inReact('commit-refused', limiting),
  inReact('late-pair', [
    drag('first', 0.75, 0.65),
    keys('first', 'ArrowRight'),
    submit,
    button('preset'),
  ]),
];
