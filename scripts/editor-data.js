// Generates VS Code custom data. Attributes come from the `Options` type and its doc comments.
// Custom properties come from the table in docs/reference.md, which a test checks against the CSS.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const named = (...names) => names.map((name) => ({ name }));

/** Attributes that have no matching JavaScript option. */
const around = [
  {
    name: 'data-range',
    description:
      "Enhances this range input, or all those inside this element. `unstyled` keeps your own slider CSS, and `off` turns off both Detent's script and its styles.",
    values: named('unstyled', 'off'),
  },
  {
    name: 'data-range-group',
    description:
      'Combines the range inputs inside this element into one slider with several thumbs.',
  },
  {
    name: 'data-range-for',
    description: 'Links this input, button or `.detent-error` to the range input with this id.',
  },
  {
    name: 'data-range-strict',
    description:
      'On a linked input: out-of-range text is kept and blocks the form, instead of being clamped.',
  },
  {
    name: 'data-range-action',
    description: 'Makes this button step or reset the slider whose id is in `data-range-for`.',
    values: named('up', 'down', 'reset'),
  },
  {
    name: 'data-range-side',
    description: "Shows this datalist option's label above the track.",
    values: named('above'),
  },
];

function optionAttributes() {
  const program = ts.createProgram(['src/options.ts'], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
  });
  const checker = program.getTypeChecker();
  const [options] = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile('src/options.ts')),
  );
  return checker
    .getDeclaredTypeOfSymbol(options)
    .getProperties()
    .flatMap((option) => {
      const { types } = checker.getTypeOfSymbol(option);
      if (option.name === 'renderMark') return [];
      const description = ts.displayPartsToString(option.getDocumentationComment(checker));
      const words = types.filter((type) => type.isStringLiteral()).map(({ value }) => value);
      // `format` accepts any string, so the built-in names come from its doc comment, not its type.
      if (option.name === 'format') words.push(...description.match(/(?<=`)[a-z]+(:\w+)?(?=`)/g));
      const name = `data-range-${option.name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
      return { name, description, ...(words.length && { values: named(...words) }) };
    });
}

function tokens() {
  const [, table] = readFileSync('docs/reference.md', 'utf8').split(
    /^## Tokens$|^## Styling hooks$/m,
  );
  return [...table.matchAll(/^\| (`--.*?)\|(.*?)\|(.*?)\|$/gm)].flatMap(([, names, usual, sets]) =>
    names
      .match(/--[\w-]+/g)
      .map((name) => ({ name, description: `${sets.trim()}. Default: ${usual.trim()}.` })),
  );
}

export const editorData = () => ({
  html: { version: 1.1, globalAttributes: [...around, ...optionAttributes()] },
  css: { version: 1.1, properties: tokens() },
});
