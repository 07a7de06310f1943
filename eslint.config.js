import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { browserSupport } from './scripts/lint/eslint-browser-support.js';

/** What tests/browser/probe.js and the auto script give to every test page. */
const pageGlobals = ['$', '$$', 'Detent', 'atRest', 'errors', 'heard', 'nextFrame', 'warnings'];

/** Imports point down these lists, never up. */
const layers = ['adapters', 'charts', 'lite', 'features', 'shared', 'core', 'math'];

const rooms = ['gestures', 'page', 'output', 'slider', 'dom'];

const upward = (layer, list = layers) => ({
  regex: `/(${list.slice(0, list.indexOf(layer)).join('|')})/`,
  message: 'Imports point down the list of layers.',
});
/** The entries lie in src/ itself, between the charts and the features. `depth` is how far below it a file is. */
const toEntries = (depth) => ({
  regex: `^(\\.\\./){${depth}}[^/]+$`,
  message: 'Only adapters and charts import an entry.',
});
const pastTheDoor = {
  regex: '/core/(?!feature\\.js$)',
  message: 'Use the core through feature.js.',
};
const sideways = {
  regex: '^\\.\\./(?!\\.\\./(core|shared|math)/)',
  message: 'A feature imports no other.',
};
const restricted = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['.cache', 'dist', 'site', 'integrations/streamlit/frontend', '**/.venv']),
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  {
    files: ['tests/{browser,release}/**'],
    languageOptions: { globals: Object.fromEntries(pageGlobals.map((name) => [name, 'readonly'])) },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { detent: { rules: { 'browser-support': browserSupport } } },
    // Sliders hold closures, none of which uses `this`.
    rules: { '@typescript-eslint/unbound-method': 'off', 'detent/browser-support': 'error' },
  },
  restricted('src/lite/**', upward('shared'), toEntries(1), {
    regex:
      '/core/(\\w+|page/(watch|resets|own-look)|output/binding|slider/(build|options|paint))\\.js$',
    message: "The small script shares the core's rules, but has a lifecycle of its own.",
  }),
  restricted('src/charts/**', upward('charts'), pastTheDoor),
  restricted('src/*.ts', upward('features')),
  restricted('src/features/*.ts', upward('features'), toEntries(1), pastTheDoor),
  restricted('src/features/*/**', sideways, pastTheDoor),
  restricted('src/shared/**', upward('shared'), toEntries(1), pastTheDoor),
  restricted('src/core/*.ts', upward('core'), toEntries(1)),
  ...rooms.map((room, index) =>
    restricted(
      `src/core/${room}/**`,
      upward('core'),
      toEntries(2),
      { regex: '^\\.\\./[^/]+$', message: "The core's own files lie above its folders." },
      ...(index ? [upward(room, rooms)] : []),
    ),
  ),
  restricted('src/math/**', upward('math'), toEntries(1)),
);
