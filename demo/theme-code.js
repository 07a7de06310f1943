// Writes the code that the theme editor offers to copy.

/** Some looks need the full pair. */
export const filesFor = (look) =>
  look ? ['detent.css', 'looks.css', 'detent.auto.js'] : ['lite.css', 'detent.lite.js'];

export const tagFor = (file) =>
  file.endsWith('.css')
    ? `<link rel="stylesheet" href="${file}">`
    : `<script defer src="${file}"></script>`;

/** `properties` maps custom properties to their values, and `slider` is the preview's input. */
export function themeCode(look, properties, slider) {
  const declarations = Object.entries(properties).map(([name, value]) => `    ${name}: ${value};`);
  const { rangeLabels, rangeTicks } = slider.dataset;
  return `${filesFor(look).map(tagFor).join('\n')}

<style>
  :root {
${declarations.join('\n')}
  }
</style>

<div class="${`detent-field ${look}`.trim()}">
  <label for="sample">${slider.labels[0].textContent}</label>
  <output for="sample"></output>
  <input id="sample" type="range" value="${slider.value}"
         data-range-labels="${rangeLabels}" data-range-ticks="${rangeTicks}">
</div>`;
}
