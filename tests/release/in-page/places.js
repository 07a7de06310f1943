// Measures where the parts of each slider are drawn. A part is measured from its own field, and a field
// from what is above it, so that one taller field does not move all that follows.
{
  const { nameOf, sliderOf } = window;
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  const rectOf = (element) => element.getBoundingClientRect();
  const from = (origin, { x, y, width, height }) => [x - origin.x, y - origin.y, width, height];

  const fieldOf = (element) =>
    element.closest('.detent-field, .detent-row, [data-range-group]') ?? element.parentElement;

  /** A label's or an output's box may stretch, and it is the text that people see. */
  function textRect(element) {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const rects = [];
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      const owner = parentElement.closest('label, legend, output, datalist, .range-label');
      if (owner !== element || !data.trim()) continue;
      const range = new Range();
      range.selectNode(walker.currentNode);
      rects.push(range.getBoundingClientRect());
    }
    return around(rects);
  }

  function around(rects) {
    const shown = rects.filter((rect) => rect?.width > 0);
    if (!shown.length) return undefined;
    const edge = (side, extreme) => extreme(...shown.map((rect) => rect[side]));
    const [x, y] = [edge('left', Math.min), edge('top', Math.min)];
    return new DOMRect(x, y, edge('right', Math.max) - x, edge('bottom', Math.max) - y);
  }

  function placeOfField(field) {
    let above = field.previousElementSibling;
    while (above && !above.offsetHeight) above = above.previousElementSibling;
    const parent = rectOf(field.parentElement);
    return from({ x: parent.x, y: above ? rectOf(above).bottom : parent.y }, rectOf(field));
  }

  window.shownLabels = (scale) => [...scale.querySelectorAll('.range-label')].filter(isShown);

  window.places = () => {
    const sliders = $$('[type=range]').filter(isShown);
    const parts = [
      ...sliders.map((input) => [input, window.trackBox(input)]),
      ...$$('label, legend, output').map((element) => [element, textRect(element)]),
      ...$$('input[data-range-for]').map((input) => [input, around([rectOf(input)])]),
      ...$$('range-scale').map((scale) => [scale, around(window.shownLabels(scale).map(textRect))]),
    ];
    const firstInField = sliders.filter(
      (input, index) => sliders.findIndex((other) => fieldOf(other) === fieldOf(input)) === index,
    );
    return window.byName([
      ...firstInField.map((input) => [`field of ${nameOf(input)}`, placeOfField(fieldOf(input))]),
      ...parts
        .filter(([, rect]) => rect)
        .map(([element, rect]) => [
          element.type === 'range' ? `track of ${nameOf(element)}` : nameOf(element),
          from(rectOf(fieldOf(sliderOf(element) ?? element)), rect),
        ]),
    ]);
  };
}
