// A PostCSS plugin that expands the shorthands used in styles/:
//   :--range                       a range input that the script has enhanced
//   :--slider                      a range input that this stylesheet styles
//   :--scriptless                  a styled input that is not enhanced, or not yet
//   @custom-selector :--name …     defines another named selector, for the rules after it
//   ::range-track, ::range-thumb   one rule for each vendor, since an engine drops a whole
//                                  selector list that has another engine's pseudo-element
//   @when-set --a --b { … }        rules for sliders that have one of these properties set
//   @custom-supports --name …      defines a browser check, for `@supports (--name)`
//   --rem(1.25)                    1.25rem, but at least what that is with a 14px root font size
import selectorParser from 'postcss-selector-parser';

const within = (selector) => `${selector}, ${selector} *`;
const notOurs = within(':is([data-range~="off" i], [data-range~="unstyled" i])');
const inScope = `:is(${within(':is(.range-slider, .detent)')}, [data-range-ready])`;

const vendors = [
  { track: '::-webkit-slider-runnable-track', thumb: '::-webkit-slider-thumb' },
  { track: '::-moz-range-track', thumb: '::-moz-range-thumb' },
];
const part = /::range-(track|thumb)/g;

/**
 * Only Chromium gets the style query. Other engines get the rules unconditionally, so those must
 * fall back to the default look.
 */
function expandWhenSet(rule) {
  const queries = rule.params.split(/\s+/).map((name) => `style(${name})`);
  rule.cloneAfter({ name: 'supports', params: '(--unqueried)' });
  rule.assign({ name: 'container', params: queries.join(' or ') });
  rule.walkRules(/::-moz-/, (firefoxRule) => void firefoxRule.remove());
}

/** Expands `@supports (--name)`. An unknown name would silently never match, so it is an error. */
function expandConditions(root) {
  const conditions = {};
  const expand = (rule, text) =>
    text.replace(/\((--[\w-]+)\)/g, (_, name) => {
      if (!conditions[name]) throw rule.error(`${name} is not in styles/browsers.css`);
      return conditions[name];
    });
  root.walkAtRules('custom-supports', (rule) => {
    const [name, ...words] = rule.params.split(/\s+/);
    conditions[name] = `(${expand(rule, words.join(' '))})`;
    rule.remove();
  });
  root.walkAtRules('supports', (rule) => {
    rule.params = expand(rule, rule.params);
  });
}

/** Bootstrap 3 and many sites set the root font size to 10px, which would shrink `rem` sizes. */
function expandRem(declaration) {
  declaration.value = declaration.value.replace(
    /--rem\(([\d.]+)\)/g,
    (_, count) => `max(${count}rem, ${count * 14}px)`,
  );
}

/** Moves `:--ours` to the end of its compound selector. It checks every ancestor, so it is slow. */
const oursLast = selectorParser((list) => {
  const found = [];
  list.walkPseudos((pseudo) => {
    if (pseudo.value === ':--ours') found.push(pseudo);
  });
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
        // Both have the same specificity, so source order decides between them.
        ':--range': 'input[data-range-ready]',
        ':--slider': 'input[type="range"]:--ours',
      };
      selectors[':--scriptless'] = `${selectors[':--slider']}:not([data-range-ready])`;
      const expand = (text) => text.replace(/:--[\w-]+/g, (name) => selectors[name] ?? name);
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
      root.walkAtRules('when-set', expandWhenSet);
      expandConditions(root);
      root.walkDecls(expandRem);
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
