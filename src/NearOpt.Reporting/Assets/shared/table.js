// A table that sorts by a heading, shows its first rows, and is saved and printed whole.
import { breakable, html, table } from 'shared/dom.js';
import { show } from 'shared/format.js';
import { csvButton, imageButtons, toolRow } from 'shared/save.js';

// So many columns of figures fit across a sheet, beside the first, which each part repeats.
const columnsOnPaper = 7;

/** @param {Value} a @param {Value} b */
function compare(a, b) {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return String(a).localeCompare(String(b), 'en', { numeric: true });
}

/** @template Row */
export class DataTable {
  /** @type {Column<Row>[]} */ #columns = [];
  /** @type {Column<Row>[]} */ #allColumns = [];
  /** @type {Row[]} */ #rows = [];
  /** @type {string | number | null} */ #sortKey = null;
  #isDescending = false;
  #limit;
  #options;
  #frame;
  #more;

  /** @param {HTMLElement} container @param {TableOptions<Row>} options */
  constructor(container, options) {
    const { title, firstRows = Infinity, figureOf } = options;

    /** It names the saved file. */
    this.title = title;
    this.#options = options;
    this.#limit = firstRows;
    this.#frame = html('div', { class: 'scroll', tabindex: 0, role: 'group', 'aria-label': title });
    this.#more = html('button', { type: 'button', id: `more-${container.id}` });
    this.#more.onclick = () => {
      this.#limit = Infinity;
      this.#show();
      this.#frame.focus({ preventScroll: true });
    };
    const saves = [
      csvButton(
        title,
        () => this.#lines(),
        () => this.title,
      ),
      ...(figureOf ? imageButtons(title, figureOf) : []),
    ];
    container.replaceChildren(this.#frame, toolRow(this.#more, saves));
    addEventListener('beforeprint', () => this.#showWhole());
    addEventListener('afterprint', () => this.#show());
  }

  /**
   * @param {Column<Row>[]} columns Those on the screen.
   * @param {Row[]} rows
   * @param {Column<Row>[]} allColumns Those in the file and on paper.
   */
  draw(columns, rows, allColumns = columns) {
    [this.#columns, this.#rows, this.#allColumns] = [columns, rows, allColumns];
    this.#show();
  }

  #show() {
    this.#frame.replaceChildren(this.#tableOf(this.#columns, this.#sorted().slice(0, this.#limit)));
    this.#more.hidden = this.#rows.length <= this.#limit;
    this.#more.textContent = `Show all ${show(this.#rows.length)} rows`;
  }

  #showWhole() {
    const [first, ...rest] = this.#allColumns;
    const rows = this.#sorted();
    this.#frame.replaceChildren();
    for (let start = 0; start < rest.length; start += columnsOnPaper) {
      this.#frame.append(this.#tableOf([first, ...rest.slice(start, start + columnsOnPaper)], rows));
    }
  }

  #lines() {
    const fields = this.#allColumns.flatMap(column => column.saved ?? [column]);
    return [fields.map(field => field.title), ...this.#sorted().map(row => fields.map(field => field.value(row)))];
  }

  /** @param {Column<Row>[]} columns @param {Row[]} rows */
  #tableOf(columns, rows) {
    const lines = rows.map(row => {
      const cells = columns.map(column =>
        html('td', { class: column.kind, 'data-label': column.title }, contentOf(column, row)),
      );
      const line = html('tr', {}, cells);
      this.#options.decorate?.(line, row);
      return line;
    });
    return table(
      columns.map((column, position) => this.#headingOf(column, position)),
      lines,
    );
  }

  /** @param {Column<Row>} column @param {number} position */
  #headingOf(column, position) {
    const attributes = { scope: 'col', class: column.kind };
    if (!this.#options.isSortable) return html('th', attributes, breakable(column.title));

    const isSorted = this.#sortKey === keyOf(column);
    const button = html('button', { type: 'button' }, breakable(column.title));
    button.onclick = () => {
      this.#sortKey = keyOf(column);
      this.#isDescending = isSorted && !this.#isDescending;
      this.#show();
      this.#frame.querySelectorAll('th')[position].querySelector('button')?.focus({ preventScroll: true });
    };
    const order = this.#isDescending ? 'descending' : 'ascending';
    return html('th', { ...attributes, 'aria-sort': isSorted ? order : null }, button);
  }

  // Rows without a value come last in either order.
  #sorted() {
    const column = this.#columns.find(candidate => keyOf(candidate) === this.#sortKey);
    if (!column) return this.#rows;
    const sign = this.#isDescending ? -1 : 1;
    const filled = this.#rows.filter(row => column.value(row) != null);
    filled.sort((a, b) => sign * compare(column.value(a), column.value(b)));
    return [...filled, ...this.#rows.filter(row => column.value(row) == null)];
  }
}

/** @template Row @param {Column<Row>} column @param {Row} row */
function contentOf(column, row) {
  if (column.cell) return column.cell(row);
  const value = column.value(row);
  return typeof value === 'string' ? breakable(value) : show(value);
}

/**
 * An axis may be called like one of the fixed columns.
 * @param {{ key?: number, title: string }} column
 */
const keyOf = column => column.key ?? column.title;
