// Names the parts of a page, in the same way for both builds.
{
  const numbered = (word, element, selector) => `${word} ${$$(selector).indexOf(element) + 1}`;

  /** The slider that an output, a label, a scale or a linked input belongs to. */
  window.sliderOf = (element) => {
    const id = element.dataset.rangeFor ?? element.getAttribute('for')?.trim().split(/\s+/)[0];
    const beside = element.localName === 'range-scale' && element.previousElementSibling;
    const found = element.control ?? (beside || document.getElementById(id));
    return found?.type === 'range' ? found : undefined;
  };

  window.nameOf = (element) => {
    const { localName, type, id } = element;
    // An id that React makes up starts with a sign, and depends on the build.
    if (type === 'range')
      return /^[a-z]/i.test(id) ? id : numbered('slider', element, '[type=range]');
    const kind = localName === 'input' ? `${type} input` : localName;
    const slider = window.sliderOf(element);
    return slider ? `${kind} for ${window.nameOf(slider)}` : numbered(kind, element, localName);
  };

  /** Makes an object of [name, value] pairs, and numbers a name that is repeated. */
  window.byName = (pairs) => {
    const facts = {};
    for (const [name, value] of pairs) {
      let free = name;
      for (let count = 2; free in facts; count++) free = `${name} (${count})`;
      facts[free] = value;
    }
    return facts;
  };
}
