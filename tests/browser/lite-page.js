// The tags that the manual gives for the small script.
export const lite = {
  css: '<link rel="stylesheet" href="/dist/lite.css">',
  script: '<script defer src="/dist/detent.lite.js"></script>',
};
