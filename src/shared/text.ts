/** Reuses the text node, so that the browser need not create a layout object on every move. */
export function setText(element: Element, text: string) {
  if (element.textContent === text) return;
  const { firstChild } = element;
  const hasOneTextNode = firstChild?.nodeType === element.TEXT_NODE && !firstChild.nextSibling;
  if (hasOneTextNode) firstChild.nodeValue = text;
  else element.textContent = text;
}
