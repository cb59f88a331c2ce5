// A table that sorts by a click on a heading. A column has a title, value(row), and perhaps cell(row), isText and hint.
class SortableTable {
  sortKey = null;
  descending = false;

  constructor(container, decorate = () => {}) {
    this.container = container;
    this.decorate = decorate;
  }

  draw(columns, rows, limit = Infinity) {
    const redraw = () => this.draw(columns, rows, limit);
    const headings = columns.map((column, position) => this.headingOf(column, position, redraw));
    const shown = this.sort(columns, rows).slice(0, limit);
    const lines = shown.map(row => this.lineOf(row, columns));
    this.container.replaceChildren(table(headings, lines));
  }

  headingOf(column, position, redraw) {
    const isSorted = this.sortKey === SortableTable.keyOf(column);
    const order = this.descending ? 'descending' : 'ascending';
    const button = html('button', { type: 'button', title: column.hint }, breakable(column.title));
    button.onclick = () => {
      this.sortKey = SortableTable.keyOf(column);
      this.descending = isSorted && !this.descending;
      redraw();
      this.container.querySelectorAll('th button')[position].focus({ preventScroll: true });
    };
    const attributes = { scope: 'col', class: column.isText ? 'text' : null, 'aria-sort': isSorted ? order : null };
    return html('th', attributes, button);
  }

  lineOf(row, columns) {
    const cells = columns.map(column => SortableTable.cellOf(row, column));
    const line = html('tr', {}, cells);
    this.decorate(line, row);
    return line;
  }

  // Rows without a value come last in either order.
  sort(columns, rows) {
    const column = columns.find(candidate => SortableTable.keyOf(candidate) === this.sortKey);
    if (!column) return rows;
    const sign = this.descending ? -1 : 1;
    const filled = rows.filter(row => column.value(row) != null);
    filled.sort((a, b) => sign * SortableTable.compare(column.value(a), column.value(b)));
    return [...filled, ...rows.filter(row => column.value(row) == null)];
  }

  static cellOf(row, column) {
    const plain = column.isText ? column.value : own => show(column.value(own));
    return html('td', { class: column.isText ? 'text' : null }, (column.cell ?? plain)(row));
  }

  static compare(a, b) {
    return isNaN(a - b) ? String(a).localeCompare(b, 'en', { numeric: true }) : a - b;
  }

  // An axis may be called like one of the fixed columns.
  static keyOf(column) {
    return column.key ?? column.title;
  }
}
