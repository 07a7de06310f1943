// lite.css is made of the same source files as detent.css. This drops what only the full pair can use.
import selectorParser from 'postcss-selector-parser';

/** Attributes and classes. Of the private ones that a rule reads, the small script sets only two. */
const fullOnly = new RegExp(
  [
    '^data-detent-(?!managed$|pointed$)',
    '^data-range-(side|tooltip|choices|magnet|curve|preview|for|group|vertical)',
    '^(range-tooltip|detent-row|detent-in-place|detent-value)$',
  ].join('|'),
);

/** A field's layout for an upright slider, WebKitGTK's own upright slider, wrapped labels, and the transition that reports new styles. */
const fullOnlyRule =
  /^\.detent-field[^{]*vertical|--_native|all: revert|--detent-room|--detent-own/;

/** Scripts and pages read these, though no rule does. */
const readElsewhere = ['--_duration', '--range-angle'];

/** Removes what cannot match from a list of selectors. Tells whether nothing would be left. */
function prune(list) {
  const dead = list.nodes.filter(({ nodes }) => [...nodes].some(cannotMatch));
  if (dead.length === list.nodes.length) return true;
  for (const selector of dead) selector.remove();
  return false;
}

function cannotMatch(node) {
  if (node.type !== 'pseudo') return fullOnly.test(node.attribute ?? node.value);
  const isEmpty = /^:(is|where|has|not)$/.test(node.value) && prune(node);
  if (node.value !== ':not') return isEmpty;
  // Such a `:not()` always matches. It can go where it has no weight.
  const holder = node.parent.parent;
  if (isEmpty && String(holder) === `:where(${node})`) holder.remove();
  else if (isEmpty && node.length === 1 && node.first.every(({ value }) => value === ':where'))
    node.remove();
  return false;
}

function dropRules(root) {
  root.walkRules((rule) => {
    if (rule.parent.name === 'keyframes' || rule.source.input.file.endsWith('lite-parts.css'))
      return;
    const list = selectorParser().astSync(rule.selector);
    if (prune(list) || fullOnlyRule.test(rule)) rule.remove();
    else rule.selector = String(list);
  });
}

function dropUnreadProperties(root) {
  const css = String(root);
  const isRead = (name) =>
    readElsewhere.includes(name) || new RegExp(`var\\(\\s*${name}\\s*[,)]`).test(css);
  root.walkDecls(/^--/, (declaration) => void (isRead(declaration.prop) || declaration.remove()));
  if (String(root) !== css) dropUnreadProperties(root);
}

export default function lite() {
  return {
    postcssPlugin: 'detent-lite',
    OnceExit(root, { result }) {
      if (!result.opts.to?.endsWith('lite.css')) return;
      dropRules(root);
      dropUnreadProperties(root);
    },
  };
}
