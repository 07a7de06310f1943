export default {
  extends: 'stylelint-config-standard',
  ignoreFiles: ['dist/**', 'site/**', '**/.venv/**'],
  reportDescriptionlessDisables: true,
  rules: {
    // A leading underscore marks a property as private.
    'custom-property-pattern': '^_?[a-z][a-z0-9-]*$',
    'selector-pseudo-element-no-unknown': [
      true,
      { ignorePseudoElements: ['range-track', 'range-thumb'] },
    ],
    'selector-type-no-unknown': [true, { ignore: ['custom-elements'] }],
    'at-rule-no-unknown': [true, { ignoreAtRules: ['when-set', 'custom-supports'] }],
    'at-rule-prelude-no-invalid': [true, { ignoreAtRules: ['custom-selector'] }],
    'declaration-property-value-no-unknown': [true, { ignoreProperties: { '/./': '/--rem\\(/' } }],
    // It cannot see through `:--slider`, and the rules are ordered by feature.
    'no-descending-specificity': null,
  },
  overrides: [
    {
      files: ['styles/**'],
      plugins: ['./scripts/lint/stylelint-browser-support.js'],
      rules: {
        'color-no-hex': true,
        'function-disallowed-list': ['/^(rgb|hsl)a?$/'],
        'detent/browser-support': true,
      },
    },
  ],
};
