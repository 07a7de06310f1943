export default {
  extends: 'stylelint-config-standard',
  ignoreFiles: ['dist/**', 'site/**', '**/.venv/**'],
  rules: {
    // A leading underscore marks a property as private.
    'custom-property-pattern': '^_?[a-z][a-z0-9-]*$',
    'selector-pseudo-element-no-unknown': [
      true,
      { ignorePseudoElements: ['range-track', 'range-thumb'] },
    ],
    'selector-type-no-unknown': [true, { ignore: ['custom-elements'] }],
    // It cannot see through `:--slider`, and the rules are ordered by feature.
    'no-descending-specificity': null,
  },
  overrides: [
    {
      files: ['styles/**'],
      rules: { 'color-no-hex': true, 'function-disallowed-list': ['/^(rgb|hsl)a?$/'] },
    },
  ],
};
