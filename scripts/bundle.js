import { minify } from 'terser';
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

/** Runs Terser on each file. All come out as ASCII, which reads rightly on a page with no charset. */
function terser(options, finish = (code) => code) {
  return {
    name: 'terser',
    async generateBundle({ format }, files) {
      for (const file of Object.values(files)) {
        const module = format === 'es';
        const { code } = await minify(file.code, { ecma: 2022, module, ...options });
        file.code = finish(code, module).replace(/[^\0-\x7f]/g, escape);
      }
    },
  };
}

const escape = (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Terser inlines best, and Vite's own minifier then chooses the names that compress best. */
export const smallest = (constants = {}) =>
  terser(
    { compress: { passes: 3, global_defs: constants } },
    (code, module) => minifySync('code.js', code, { module, compress: { target: 'es2023' } }).code,
  );

/** For the modules that a user's own bundler will minify. */
export const readable = () =>
  terser({
    compress: false,
    mangle: false,
    format: { beautify: true, indent_level: 2, comments: false, preserve_annotations: true },
  });

/** One file, as small as the minifier can make it. */
export async function minified(entry, format, constants) {
  const [{ output }] = await bundle(
    { entry, formats: [format], name: 'unused' },
    { minify: false, rolldownOptions: { external: [/^react/] } },
    { plugins: [smallest(constants)] },
  );
  return output[0].code;
}
