// Builds detent.lazy.js so that a plain slider takes one round trip, and any feature one more.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { bundle, inAscii, smallest } from './bundle.js';

const entryName = 'detent.lazy.js';
const core = 'globalThis[Symbol.for("detent.lazy")]';

/**
 * All files share one hash. The entry lists every file, so separate hashes would make it larger.
 */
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
 * Makes features read the core from a global instead of importing the entry. An import would load a
 * second copy if the page uses `detent.lazy.js?v=2`, and would fail if the file is renamed.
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

/** Fetches a feature and its shared chunks in parallel, instead of one after the other. */
function fetchTogether(entry, files) {
  const withImports = (name) =>
    name === entryName ? [] : [name, ...files[name].imports.flatMap(withImports)];
  entry.code = replaced(entry.code, /import\("\.\/(.*?)"\)/g, (_, name) => {
    const names = [...new Set(withImports(name))].map((file) => /^lazy\/(\w+)-/.exec(file)[1]);
    return `fetchFirstOf(${names.map((one) => JSON.stringify(one))})`;
  });
  // Shorten the source paths, which the built code uses only as keys.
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

// An extra request costs more than an extra kilobyte. So the entry includes all its imports, and
// the code that features share goes in just two chunks.
const groups = [
  { name: 'detent.lazy', tags: ['$initial'] },
  {
    name: 'values',
    test: /src.(shared.(early|phrasing|names|track|datalist|step|strays|colours|overwrite)|math.(ticks|lengths|stops|shown))/,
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
