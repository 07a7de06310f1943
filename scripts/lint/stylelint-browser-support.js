// A Stylelint rule: every CSS feature outside `@supports` must be supported by our browserslist,
// according to MDN's data. It covers properties, keywords, functions, units, selectors, at-rules
// and media features.
import stylelint from 'stylelint';
import { data, lacking } from './browser-data.js';

const ruleName = 'detent/browser-support';
const { properties, selectors, types, 'at-rules': atRules } = data.css;
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

const typeNamed = (name) => types[name] ?? Object.values(types).find((type) => type[name])?.[name];

function unitNamed(unit) {
  if (/^cq/.test(unit)) return types.length.container_query_length_units;
  return /^[dsl]v/.test(unit) ? types.length.viewport_percentage_units_dynamic : types.length[unit];
}

function featuresOf({ type, prop, value, selector, name, params }) {
  // Vendor pseudo-elements are not checked, because each engine gets its own rule.
  if (type === 'rule')
    return found(selector, /:([a-z][a-z-]*)/g).map((one) => [one, selectors[one]]);
  if (type === 'atrule') {
    const queries = name === 'media' ? found(params, /\(([a-z-]+)/g) : [];
    return [
      [`@${name}`, name !== 'custom-selector' && atRules[name]],
      ...queries.map((one) => [one, atRules.media[one]]),
    ];
  }
  // Phones have no cursor, so MDN lists `cursor` as unsupported there.
  if (type !== 'decl' || prop === 'cursor') return [];
  return [
    [prop, properties[prop]],
    ...found(value, /(?<![\w-])([a-z][a-z-]+)(?![\w(-])/g).map((word) => [
      word,
      properties[prop]?.[word],
    ]),
    ...found(value, /(?<![\w-])([a-z][a-z\d-]*)\(/g).map((one) => [`${one}()`, typeNamed(one)]),
    ...found(value, /(\w+)\(from /g).map((one) => [
      `${one}(from)`,
      typeNamed(one)?.relative_syntax,
    ]),
    ...found(value, /(?<![\w-])[\d.]+([a-z]+)/g).map((unit) => [unit, unitNamed(unit)]),
  ];
}

const isGuarded = (node) => node && (node.name === 'supports' || isGuarded(node.parent));

export default stylelint.createPlugin(ruleName, () => (root, result) => {
  root.walk((node) => {
    for (const [name, entry] of isGuarded(node) ? [] : featuresOf(node)) {
      const browsers = lacking(entry, { mayPrefix: true });
      const message = `${name} is not supported in ${browsers}. Add a fallback, and name it in a disable comment.`;
      if (browsers) stylelint.utils.report({ ruleName, result, node, message });
    }
  });
});
