import { build, minifySync } from 'vite';

export function bundle(lib, options, { mode = 'production', alias, plugins } = {}) {
  return build({
    configFile: false,
    logLevel: 'error',
    plugins,
    resolve: { alias },
    oxc: { jsx: { development: false } },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: { lib, target: 'es2023', emptyOutDir: false, write: false, ...options },
  });
}

const escape = (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Applies `rewrite` to each file, and escapes non-ASCII so it works on a page with no charset. */
export function inAscii(rewrite = (code) => code) {
  return {
    name: 'in-ascii',
    async generateBundle({ format }, files) {
      for (const file of Object.values(files)) {
        file.code = (await rewrite(file.code, format === 'es')).replace(/[^\0-\x7f]/g, escape);
      }
    },
  };
}

const terser = (options, finish = (code) => code) =>
  inAscii(async (source, module) => {
    // Terser is slow to load, and draft builds do not need it.
    const { minify } = await import('terser');
    return finish((await minify(source, { ecma: 2022, module, ...options })).code, module);
  });

/** Runs Terser, which inlines best, and then Vite's minifier, whose names compress best. */
export const smallest = (constants = {}) =>
  terser(
    { compress: { passes: 3, inline: 1, global_defs: constants } },
    (code, module) => minifySync('code.js', code, { module, compress: { target: 'es2023' } }).code,
  );

/** For the modules that a user's own bundler will minify. */
export const readable = () =>
  terser({
    compress: false,
    mangle: false,
    format: { beautify: true, indent_level: 2, comments: false, preserve_annotations: true },
  });

/** Bundles an entry into one file, which is fully minified unless `isDraft` is set. */
export async function oneFile(entry, format, { constants, isDraft } = {}) {
  const [{ output }] = await bundle(
    { entry, formats: [format], name: 'unused' },
    { minify: false, rolldownOptions: { external: [/^react/] } },
    { plugins: [isDraft ? inAscii() : smallest(constants)] },
  );
  return output[0].code;
}
