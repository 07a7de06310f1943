// Lets styles/ write each part once.
//   :--slider                      the inputs that this build styles
//   ::range-track, ::range-thumb   one rule for each vendor, since an engine drops a whole
//                                  selector list that names another engine's part
const notOff = ':not([data-range~="off" i], [data-range~="off" i] *)';
const everyInput = `[type="range"]${notOff}`;
const optedIn = `[type="range"]:is(.range-slider, .range-slider *, [data-range-ready])${notOff}`;

const vendors = [
  { track: '::-webkit-slider-runnable-track', thumb: '::-webkit-slider-thumb' },
  { track: '::-moz-range-track', thumb: '::-moz-range-thumb' },
];
const part = /::range-(track|thumb)/g;

export default function slider() {
  return {
    postcssPlugin: 'detent-slider',
    OnceExit(root, { result }) {
      const inputs = result.opts.to?.endsWith('scoped.css') ? optedIn : everyInput;
      root.walkRules((rule) => {
        rule.selector = rule.selector.replaceAll(':--slider', `input${inputs}`);
        if (!rule.selector.match(part)) return;
        for (const names of vendors) {
          rule.cloneBefore({ selector: rule.selector.replace(part, (_, name) => names[name]) });
        }
        rule.remove();
      });
    },
  };
}
