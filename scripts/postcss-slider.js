// Lets styles/ write each selector and each part once.
//   :--range                       a range input that the script has taken
//   :--slider                      a range input that this build gives our look
//   :--opted-in                    an input that the script will take
//   @custom-selector :--name …     a further name, for the rules that follow it
//   ::range-track, ::range-thumb   one rule for each vendor, since an engine drops a whole
//                                  selector list that names another engine's part
const within = (selector) => `${selector}, ${selector} *`;
const notOurs = ['off', 'unstyled'].map((word) => within(`[data-range~="${word}" i]`));
const inScope = `:is(${within(':is(.range-slider, .detent)')}, [data-range-ready])`;

// CSS cannot ask for "any of our options", so these are the ones that come with a datalist.
const withList = ['snap', 'magnet', 'format', 'template', 'curve', 'ticks', 'tooltip', 'preview'];
const optInValues = ['', 'true', 'on', '1', 'data-range'].map((value) => `[data-range="${value}"]`);
const optedIn = [
  within(`:is(${optInValues}, [data-range-group])`),
  ...withList.map((name) => `[data-range-${name}]`),
];

const vendors = [
  { track: '::-webkit-slider-runnable-track', thumb: '::-webkit-slider-thumb' },
  { track: '::-moz-range-track', thumb: '::-moz-range-thumb' },
];
const part = /::range-(track|thumb)/g;

export default function slider() {
  return {
    postcssPlugin: 'detent-slider',
    Once(root, { result }) {
      const scope = result.opts.to?.endsWith('scoped.css') ? inScope : '';
      const selectors = {
        // Both weigh the same, so that the order of the rules decides between them.
        ':--range': 'input[data-range-ready]',
        ':--slider': `input[type="range"]:where(${scope}:not(${notOurs}))`,
        ':--opted-in': `:is(${optedIn})`,
      };
      const expand = (text) => text.replace(/:--[\w-]+/g, (name) => selectors[name]);
      root.walkAtRules('custom-selector', (rule) => {
        const [name, ...selector] = rule.params.split(/\s+/);
        selectors[name] = expand(selector.join(' '));
        rule.remove();
      });
      root.walkRules((rule) => {
        rule.selector = expand(rule.selector);
        if (!rule.selector.match(part)) return;
        for (const names of vendors) {
          rule.cloneBefore({ selector: rule.selector.replace(part, (_, name) => names[name]) });
        }
        rule.remove();
      });
    },
  };
}
