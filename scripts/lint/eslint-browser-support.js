// An ESLint rule: every DOM and JavaScript API in the source must be supported by our browserslist,
// according to MDN's data. The type checker finds the interface that each member belongs to.
import { data, lacking } from './browser-data.js';

/** A type's name and those of its bases, as MDN spells them. */
function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  const name = type.getSymbol()?.name.replace(/^Readonly|Constructor$/, '');
  return [name, ...((type.target ?? type).getBaseTypes?.() ?? []).flatMap(namesOf)];
}

const entryOf = (name) => data.api[name] ?? data.javascript.builtins[name];

export const browserSupport = {
  meta: {
    messages: {
      newer:
        '{{name}} is not supported in {{browsers}}. Add a fallback, and name it in a disable comment.',
    },
  },
  create(context) {
    const { program, getTypeAtLocation, getSymbolAtLocation } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const isBuiltIn = (symbol) =>
      symbol?.declarations?.some((one) => program.isSourceFileDefaultLibrary(one.getSourceFile()));

    function check(node, name, entry) {
      const browsers = lacking(entry);
      if (browsers) context.report({ node, messageId: 'newer', data: { name, browsers } });
    }

    function checkMember(node, type, member) {
      const apparent = checker.getApparentType(checker.getNonNullableType(type));
      if (!isBuiltIn(apparent.getProperty(member))) return;
      // An options object, such as IntersectionObserverInit, mirrors its interface's members.
      const owners = namesOf(apparent).map((name) => name?.replace(/Init$/, ''));
      const cssName = member.replace(/[A-Z]/g, '-$&').toLowerCase();
      const entries = owners.map((owner) =>
        owner === 'CSSStyleDeclaration'
          ? data.css.properties[cssName]
          : (entryOf(owner)?.[member] ?? entryOf(owner)?.[`${member}_static`]),
      );
      check(node, member, entries.find(Boolean) ?? entryOf(member));
    }

    return {
      'MemberExpression[computed=false]': ({ object, property }) =>
        checkMember(property, getTypeAtLocation(object), property.name),
      'ObjectPattern > Property[computed=false]': ({ key, parent }) =>
        checkMember(key, getTypeAtLocation(parent), key.name),
      ':matches(CallExpression, NewExpression) > ObjectExpression > Property[computed=false]'(
        node,
      ) {
        const given = context.sourceCode.parserServices.esTreeNodeToTSNodeMap.get(node.parent);
        const type = checker.getContextualType(given);
        if (type && node.key.name) checkMember(node.key, type, node.key.name);
      },
      'Identifier.callee, MemberExpression > Identifier.object'(node) {
        if (!isBuiltIn(getSymbolAtLocation(node))) return;
        check(node, node.name, entryOf(node.name) ?? data.api.Window[node.name]);
      },
    };
  },
};
