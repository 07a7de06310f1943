// Lets styles/ write each selector and each part once.
//   :--range                       a range input that the script has taken
//   :--slider                      a range input that this build gives our look
//   :--scriptless                  one of those that the script has not taken, or not yet
//   :--opted-in                    an input that the script will take
//   @custom-selector :--name …     a further name, for the rules that follow it
//   ::range-track, ::range-thumb   one rule for each vendor, since an engine drops a whole
//                                  selector list that names another engine's part
//   @when-set --a --b { … }        rules for sliders that have one of these properties set
//   @when-set { … }                more rules for the same sliders
import selectorParser from 'postcss-selector-parser';

const within = (selector) => `${selector}, ${selector} *`;
const notOurs = within(':is([data-range~="off" i], [data-range~="unstyled" i])');
const inScope = `:is(${within(':is(.range-slider, .detent)')}, [data-range-ready])`;

// CSS cannot ask for "any of our options", so these are the ones that come with a datalist.
const withList = [
  'snap',
  'magnet',
  'format',
  'template',
  'curve',
  'ticks',
  'tooltip',
  'preview',
  'choices',
];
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

// WebKit does not ask again when a token changes. Firefox before 151 cannot ask, and lacks this property.
const withoutStyleQueries =
  '(-webkit-nbsp-mode: space) or ((-moz-appearance: none) and (not (field-sizing: content)))';

/** A browser that cannot ask gets the rules for every slider, so they must fall back to the plain look. */
function expandWhenSet(rule) {
  const queries = rule.params.split(/\s+/).map((name) => `style(${name})`);
  rule.cloneAfter({ name: 'supports', params: withoutStyleQueries });
  rule.assign({ name: 'container', params: queries.join(' or ') });
}

/** Chromium asks the query again for each rule that matches, so rules with one selector become one. */
function mergeInto(query, more) {
  for (const rule of more.nodes.filter(({ type }) => type === 'rule')) {
    const same = query.nodes.find(({ selector }) => selector === rule.selector);
    if (same) same.append(rule.nodes);
    else query.append(rule);
  }
}

/** Whether an input is ours is asked of all its ancestors, so a rule's other tests come first. */
const oursLast = selectorParser((list) => {
  const found = [];
  list.walkPseudos((pseudo) => void (pseudo.value === ':--ours' && found.push(pseudo)));
  const endsCompound = (node) => !node || node.type === 'combinator' || /^::/.test(node.value);
  for (const pseudo of found) {
    let last = pseudo;
    while (!endsCompound(last.next())) last = last.next();
    if (last !== pseudo) last.parent.insertAfter(last, pseudo.remove());
  }
});

export default function slider() {
  return {
    postcssPlugin: 'detent-slider',
    Once(root) {
      const selectors = {
        // Both weigh the same, so that the order of the rules decides between them.
        ':--range': 'input[data-range-ready]',
        ':--slider': 'input[type="range"]:--ours',
        ':--opted-in': `:is(${optedIn})`,
      };
      selectors[':--scriptless'] = `${selectors[':--slider']}:not([data-range-ready])`;
      const expand = (text) => text.replace(/:--[\w-]+/g, (name) => selectors[name] ?? name);
      root.walkAtRules('custom-selector', (rule) => {
        const [name, ...selector] = rule.params.split(/\s+/);
        selectors[name] = expand(selector.join(' '));
        rule.remove();
      });
      const queries = [];
      root.walkAtRules('when-set', (rule) => {
        if (rule.params) queries.push(rule);
        else mergeInto(queries.at(-1), rule.remove());
      });
      queries.forEach(expandWhenSet);
      root.walkRules((rule) => {
        rule.selector = expand(rule.selector);
        if (!rule.selector.match(part)) return;
        for (const names of vendors) {
          rule.cloneBefore({ selector: rule.selector.replace(part, (_, name) => names[name]) });
        }
        rule.remove();
      });
    },
    OnceExit(root, { result }) {
      const scope = result.opts.to?.endsWith('scoped.css') ? inScope : '';
      root.walkRules(/:--ours/, (rule) => {
        rule.selector = oursLast
          .processSync(rule.selector)
          .replaceAll(':--ours', `:where(${scope}:not(${notOurs}))`);
      });
    },
  };
}
