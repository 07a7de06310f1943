// Builds detent.lazy.js so that a plain slider takes one round trip, and any feature one more.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { bundle, inAscii, smallest } from './bundle.js';

const entryName = 'detent.lazy.js';
const core = 'globalThis[Symbol.for("detent.lazy")]';

/** One hash for all the files, since the entry names each of them and would carry a hash for each. */
function sourceHash() {
  const sum = createHash('sha256');
  for (const folder of ['src', 'scripts']) {
    const files = readdirSync(folder, { recursive: true }).filter((file) => /\.\w+$/.test(file));
    for (const file of files.sort()) sum.update(readFileSync(`${folder}/${file}`));
  }
  return sum.update(readFileSync('package.json')).digest('hex').slice(0, 8);
}

const hash = sourceHash();

function replaced(code, pattern, replacement) {
  const result = code.replace(pattern, replacement);
  if (result === code) throw new Error(`The lazy build has no ${pattern}`);
  return result;
}

/**
 * The core is in the entry, and features take it from the window. If they imported it, a page that
 * loads `detent.lazy.js?v=2`, or has renamed the file, would get a second copy or none.
 */
function handOverCore(entry, chunks) {
  const pairsIn = (list) =>
    [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(([, name, alias = name]) => [name, alias]);
  const exported = [];
  entry.code = replaced(entry.code, /^export \{(.*?)\};/ms, (_, list) => {
    exported.push(...pairsIn(list));
    return `${core} ??= [${exported.map(([local]) => local)}];`;
  });
  const indexOf = (name) => exported.findIndex(([, alias]) => alias === name);
  for (const chunk of chunks.filter(({ imports }) => imports.includes(entryName))) {
    chunk.code = replaced(
      chunk.code,
      /^import (?:\{([^}]*)\} from )?"\.\.\/detent\.lazy\.js";/m,
      (_, list = '') =>
        `const {${pairsIn(list).map(([name, local]) => `${indexOf(name)}: ${local}`)}} = ${core};`,
    );
  }
}

/** A browser would learn of a feature's shared files only once it has the feature. */
function fetchTogether(entry, files) {
  const withImports = (name) =>
    name === entryName ? [] : [name, ...files[name].imports.flatMap(withImports)];
  entry.code = replaced(entry.code, /import\("\.\/(.*?)"\)/g, (_, name) => {
    const names = [...new Set(withImports(name))].map((file) => /^lazy\/(\w+)-/.exec(file)[1]);
    return `fetchFirstOf(${names.map((one) => JSON.stringify(one))})`;
  });
  // The paths of the sources mean nothing once they are built.
  entry.code = replaced(entry.code, /\.\/features\/([\w${}]+)\/index\.ts/g, '$1');
  entry.code += `
    async function fetchFirstOf(...names) {
      return (await Promise.all(names.map((name) => import(\`./lazy/\${name}-${hash}.js\`))))[0];
    }`;
}

const twoRoundTrips = {
  name: 'two-round-trips',
  generateBundle(_, files) {
    if (files[entryName].imports.length) throw new Error('The lazy entry must be one file');
    handOverCore(files[entryName], Object.values(files));
    fetchTogether(files[entryName], files);
  },
};

// A request costs more than a kilobyte does, so the entry has all that it imports, and what features share is in two files.
const groups = [
  { name: 'detent.lazy', tags: ['$initial'] },
  {
    name: 'values',
    test: /src.(shared.(early|phrasing|names|track|datalist|step|strays|colours)|math.(ticks|lengths|stops))/,
  },
  { name: 'overlay', test: /src.shared.(overlay|boxes)/ },
];

export function buildLazy(outDir, isDraft) {
  const output = {
    chunkFileNames: `lazy/[name]-${hash}.js`,
    codeSplitting: { groups, includeDependenciesRecursively: false },
  };
  return bundle(
    { entry: { 'detent.lazy': 'src/lazy.ts' }, formats: ['es'] },
    {
      outDir,
      write: true,
      minify: false,
      rolldownOptions: { output, preserveEntrySignatures: 'allow-extension' },
    },
    { plugins: [twoRoundTrips, isDraft ? inAscii() : smallest()] },
  );
}
