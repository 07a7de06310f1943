// Runs first in each compared page. It listens on every control, and tells all that a page can observe.
{
  // Both builds must see the same present.
  Date.now = () => Date.UTC(2027, 2, 29, 12);
  window.events = [];

  const plain = (text) => String(text).replace(/\s+/g, ' ').trim();
  const controls = () => $$('input');
  const nameOf = (input) =>
    `${input.dataset.rangeFor ? 'linked ' : ''}${input.type} ${controls().indexOf(input)}`;

  function note({ type, target, isTrusted, bubbles, detail }) {
    const manner = `${isTrusted ? 'trusted' : 'made'}${bubbles ? '' : ', not bubbling'}`;
    const more = detail ? ` ${detail.label ?? ''} ${detail.value}` : '';
    window.events.push(`event ${type} on ${nameOf(target)} (${manner}) at ${target.value}${more}`);
  }

  /** Controls come and go, so this is called before each action. */
  window.listenToAll = () => {
    for (const input of controls()) {
      for (const type of ['input', 'change', 'invalid', 'range-drag', 'range-mark']) {
        input.addEventListener(type, note);
      }
    }
  };

  addEventListener('submit', (event) => {
    event.preventDefault();
    window.events.push(`event submit with ${new URLSearchParams(new FormData(event.target))}`);
  });

  function textOutsideScales() {
    const copy = document.body.cloneNode(true);
    for (const hidden of copy.querySelectorAll('range-scale, script, style')) hidden.remove();
    return plain(copy.textContent);
  }

  const shownIn = (scale) =>
    [...scale.querySelectorAll('.range-label')]
      .filter((label) => getComputedStyle(label).visibility === 'visible')
      .map((label) => plain(label.textContent));

  window.facts = () => [
    ...window.events.splice(0),
    ...controls().flatMap((input) => [
      `value of ${nameOf(input)} is ${input.value}`,
      `spoken text of ${nameOf(input)} is ${plain(input.getAttribute('aria-valuetext'))}`,
      `state of ${nameOf(input)} is ${[
        input.validity.valid ? 'valid' : 'invalid',
        input.readOnly ? 'read-only' : 'writable',
        input.disabled ? 'disabled' : 'enabled',
      ]}`,
    ]),
    ...$$('form').map((form) => `form data is ${new URLSearchParams(new FormData(form))}`),
    ...$$('range-scale').map((scale) => `labels are ${shownIn(scale).join(' | ')}`),
    `text is ${textOutsideScales()}`,
    `focus is on ${document.activeElement.localName} ${controls().indexOf(document.activeElement)}`,
    ...errors.splice(0).map((error) => `error ${error}`),
  ];

  /** The one that lies this share of the way through a list. */
  window.pick = (list, share) => list[Math.floor(share * list.length)];

  /** A value on the slider's steps, this share of the way along. */
  window.valueAlong = (input, share) => {
    const [min, max, step] = [+input.min || 0, +input.max || 100, +input.step || 1];
    return Number((min + Math.round((share * (max - min)) / step) * step).toPrecision(15));
  };
}
