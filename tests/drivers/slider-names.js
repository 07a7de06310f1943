// Asks the browser what its sliders are called. Playwright's getByRole works names out by itself.

export async function namesInChromium(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  return nodes.filter(({ role }) => role?.value === 'slider').map(({ name }) => name.value);
}

/** WebDriver BiDi searches the accessibility tree by name, and Playwright has no call for that. */
export async function namesInFirefox(page, expected) {
  const { _session: session } = page._connection.toImpl(page).delegate;
  const locate = async (query) =>
    (await session.send('browsingContext.locateNodes', { context: session.sessionId, ...query }))
      .nodes;
  const inputs = await locate({ locator: { type: 'css', value: '[type=range]' } });
  const names = [];
  for (const [index, { sharedId }] of inputs.entries()) {
    const value = { role: 'slider', name: expected[index] };
    const found = await locate({
      locator: { type: 'accessibility', value },
      startNodes: [{ sharedId }],
    });
    names.push(found.length ? value.name : `(not ${value.name})`);
  }
  return names;
}

/** Playwright's own builds of Firefox and WebKit tell only which labels belong to an input. */
export const namesFromLabels = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[type=range]')].map(
      (input) => input.ariaLabel ?? [...input.labels].map((label) => label.innerText).join(' '),
    ),
  );
