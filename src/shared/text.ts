/** Keeps the text node, which spares the browser a new layout object on every move. */
export function setText(element: Element, text: string) {
  if (element.textContent === text) return;
  const { firstChild } = element;
  if (firstChild?.nodeType !== 3 || firstChild.nextSibling) element.textContent = text;
  else firstChild.nodeValue = text;
}
