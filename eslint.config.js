import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What tests/browser/probe.js and the auto script give to every test page. */
const pageGlobals = ['$', '$$', 'Detent', 'atRest', 'errors', 'heard', 'nextFrame', 'warnings'];

/** Imports point down this list, never up. */
const layers = ['adapters', 'charts', 'features', 'core', 'math'];

export default defineConfig(
  globalIgnores(['dist', 'site', 'integrations/streamlit/frontend', '**/.venv']),
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  {
    files: ['tests/browser/**'],
    languageOptions: { globals: Object.fromEntries(pageGlobals.map((name) => [name, 'readonly'])) },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    // Sliders hold closures, none of which uses `this`.
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  layers.slice(1).map((layer, index) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: layers.slice(0, index + 1).map((above) => `**/${above}/**`) },
      ],
    },
  })),
);
