import { build } from 'vite';
import { pathOf } from './repository.js';

/**
 * Bundles a module as a classic script, because browsers load no modules from file://.
 * Its exports go in the global variable `name`.
 */
export async function classicScript(entry, name = 'unused') {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, lib: { entry: pathOf(entry), name, formats: ['iife'] } },
  });
  return output[0].code;
}
