/** A down, an up and a reset button, each with its action as its id. */
export const buttonsFor = (id) =>
  ['down', 'up', 'reset']
    .map(
      (action) =>
        `<button id="${action}" data-range-for="${id}" data-range-action="${action}">${action}</button>`,
    )
    .join('');
