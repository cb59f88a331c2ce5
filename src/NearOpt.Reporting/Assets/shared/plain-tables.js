// Lets the tables that came with the page scroll on a narrow screen, and be saved.
import { html } from 'shared/dom.js';
import { readNumber } from 'shared/format.js';
import { csvButton, toolRow } from 'shared/save.js';

/** @param {HTMLTableCellElement} cell @returns {Value} */
function valueIn(cell) {
  const text = cell.textContent?.trim() ?? '';
  const number = readNumber(text.replace(/%$/, ''));
  if (Number.isNaN(number)) return text;
  return text.endsWith('%') ? `${number}%` : number;
}

/** Call it before any view has drawn a table of its own. */
export function equipPlainTables() {
  for (const plain of document.querySelectorAll('table')) {
    const heading = plain.caption ?? plain.closest('section')?.querySelector('h2, h3');
    const title = heading?.textContent ?? 'Table';
    const frame = html('div', { class: 'scroll plain', tabindex: 0, role: 'group', 'aria-label': title });
    const linesOf = () => [...plain.rows].map(row => [...row.cells].map(valueIn));
    (plain.closest('.scroll') ?? plain).replaceWith(frame, toolRow(csvButton(title, linesOf)));
    frame.append(plain);
  }
}
