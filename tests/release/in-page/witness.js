// Listens on every control, and reads all that a page can observe.
{
  const { nameOf, sliderOf } = window;
  const plain = (text) => String(text).replace(/\s+/g, ' ').trim();
  const events = [];
  /** A React app adds the calls of its callbacks here. */
  window.calls = { onValueChange: [], onValueCommit: [] };

  function note({ type, target, isTrusted, bubbles, detail }) {
    const manner = `${isTrusted ? ', trusted' : ''}${bubbles ? '' : ', not bubbling'}`;
    const more = detail ? ` (${plain(`${detail.label ?? ''} ${detail.value}`)})` : '';
    events.push(`${type} on ${nameOf(target)} at ${target.value}${more}${manner}`);
  }

  new MutationObserver(() => {
    for (const input of $$('input')) {
      for (const type of ['input', 'change', 'invalid', 'range-drag', 'range-mark']) {
        input.addEventListener(type, note);
      }
    }
  }).observe(document, { subtree: true, childList: true });

  // Listeners that answer each other would end in a stack overflow, at a depth that varies.
  let dispatching = [];
  function stopEndlessLoop(event) {
    dispatching = [...dispatching.filter(({ eventPhase }) => eventPhase), event];
    if (dispatching.length <= 5) return;
    event.stopImmediatePropagation();
    events.push('a loop of input events');
  }
  addEventListener('input', stopEndlessLoop, { capture: true });

  addEventListener('submit', (event) => {
    event.preventDefault();
    events.push(`submit with ${new URLSearchParams(new FormData(event.target))}`);
  });

  /** What only repeats a slider's value says so, and then one changed value is one difference. */
  const orAsSlider = (text, slider) => (text === slider?.value ? '(as the slider)' : text);

  const flagsOf = (input) =>
    [
      !input.validity.valid && 'invalid',
      input.readOnly && 'readonly',
      input.disabled && 'disabled',
      ...['tabindex', 'aria-invalid'].map(
        (name) => input.hasAttribute(name) && `${name}=${input.getAttribute(name)}`,
      ),
    ].filter(Boolean);

  function factsOf(input) {
    const name = nameOf(input);
    const spoken = plain(input.getAttribute('aria-valuetext') ?? '(none)');
    const ofSlider = [
      [`bounds of ${name}`, `${input.min} to ${input.max}`],
      [`spoken text of ${name}`, orAsSlider(spoken, input)],
    ];
    return [
      [`value of ${name}`, orAsSlider(input.value, sliderOf(input))],
      [`state of ${name}`, flagsOf(input)],
      ...(input.type === 'range' ? ofSlider : []),
    ];
  }

  const entriesOf = (form) =>
    [...new FormData(form)].map(([name, value]) =>
      form.elements[name]?.value === value ? `${name}=(its value)` : `${name}=${value}`,
    );

  function otherTexts() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      if (!parentElement.closest('range-scale, output, script, style')) texts.push(plain(data));
    }
    return texts.filter(Boolean);
  }

  const textOf = (element) => plain(element.textContent);

  /** See differences.js for the three kinds of fact. */
  window.read = () => ({
    events: {
      events: events.splice(0),
      'calls of onValueChange': window.calls.onValueChange.splice(0),
      'calls of onValueCommit': window.calls.onValueCommit.splice(0),
      errors: errors.splice(0),
      // Their wording is no promise.
      'number of warnings': String(warnings.splice(0).length),
    },
    state: window.byName([
      ...$$('input').flatMap(factsOf),
      ...$$('output').map((one) => [
        `text of ${nameOf(one)}`,
        orAsSlider(textOf(one), sliderOf(one)),
      ]),
      ...$$('range-scale')
        .map((scale) => [`labels of ${nameOf(scale)}`, window.shownLabels(scale).map(textOf)])
        .filter(([, labels]) => labels.length),
      ...$$('form').map((form) => ['form data', entriesOf(form)]),
      ['other text', otherTexts()],
      ['focus', nameOf(document.activeElement)],
    ]),
    places: window.places(),
  });
}
