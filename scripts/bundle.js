import { minify } from 'terser';
import { build } from 'vite';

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
function terser(options) {
  return {
    name: 'terser',
    async generateBundle({ format }, files) {
      for (const file of Object.values(files)) {
        const settings = { ecma: 2022, module: format === 'es', ...options };
        settings.format = { ascii_only: true, ...options.format };
        file.code = (await minify(file.code, settings)).code;
      }
    },
  };
}

export const smallest = (constants = {}) =>
  terser({ compress: { passes: 3, hoist_funs: true, global_defs: constants } });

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
