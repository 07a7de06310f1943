import { minify } from 'terser';
import { build } from 'vite';

export function bundle(lib, options, { mode = 'production', alias } = {}) {
  return build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    oxc: { jsx: { development: false } },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: { lib, target: 'es2023', emptyOutDir: false, write: false, ...options },
  });
}

/** One file, as small as the minifier can make it. */
export async function minified(entry, format, constants = {}) {
  const [{ output }] = await bundle(
    { entry, formats: [format], name: 'unused' },
    { minify: false },
  );
  const options = {
    ecma: 2022,
    module: format === 'es',
    compress: { passes: 3, global_defs: constants },
  };
  return (await minify(output[0].code, options)).code;
}
