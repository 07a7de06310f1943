// On a phone, tables.css stacks each row's cells. Some browsers then stop treating the element as a
// table, so every part states its role.
import { escapeHtml } from '../escape-html.js';
import { plainText } from './parse.js';

const headerAttributes = {
  column: 'role="columnheader" scope="col"',
  row: 'role="rowheader" scope="row"',
};

/** Returns the HTML for one of Marked's table tokens. `contentOf` renders a cell's inline Markdown. */
export function table({ header, rows }, contentOf) {
  function cellOf(cell, column, headerOf) {
    const align = cell.align ? ` data-align="${cell.align}"` : '';
    const content = contentOf(cell);
    if (headerOf && content) return `<th ${headerAttributes[headerOf]}${align}>${content}</th>`;
    const label = escapeHtml(plainText(header[column]));
    return `<td role="cell" data-label="${label}"${align}>${content}</td>`;
  }

  const head = header.map((cell, column) => cellOf(cell, column, 'column')).join('');
  const body = rows.map((cells) => {
    const id = cells[0].id ? ` id="${cells[0].id}"` : '';
    const content = cells.map((cell, column) => cellOf(cell, column, column === 0 && 'row'));
    return `<tr role="row"${id}>${content.join('')}</tr>`;
  });
  return `<div class="table"><table role="table" data-columns="${header.length}">
    <thead role="rowgroup"><tr role="row">${head}</tr></thead>
    <tbody role="rowgroup">${body.join('\n')}</tbody>
  </table></div>`;
}
