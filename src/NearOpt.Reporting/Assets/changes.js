// The plans side by side: a row for each, with its main changes in words and a bar for its change on each axis.
class ChangesChart {
  static mostAxes = 8;
  static firstRows = 12;

  // A change below this share of its column's span would be a bar of less than a pixel.
  static leastShare = 0.005;

  constructor(axes) {
    this.changed = bySpread(axes.filter(axis => axis.hasChanges));
    this.axes = this.changed.slice(0, ChangesChart.mostAxes);
  }

  draw(limit = ChangesChart.firstRows) {
    const plans = data.plans.slice(1);
    const objectiveWord = data.isMaximised ? 'Objective' : 'Cost';
    const headings = [
      html('th', { scope: 'col' }, 'Plan'),
      html('th', { scope: 'col' }, data.isRegret ? costWord : objectiveWord),
      html('th', { scope: 'col', class: 'text' }, 'Main changes'),
      ...this.axes.map(axis => html('th', { scope: 'col', class: 'change' }, breakable(axis.name))),
    ];
    const rows = [this.optimumRow(), ...plans.slice(0, limit).map(plan => this.rowOf(plan))];
    byId('changes').replaceChildren(table(headings, rows));
    byId('changes-hint').textContent = axesLeftOut(this.changed.length, this.axes.length);
    offerMore(byId('more-changes'), limit, plans.length, 'alternatives', () => this.draw(Infinity));
  }

  optimumRow() {
    const label = html('td', { colspan: 3, class: 'text' }, 'The optimum has');
    const values = this.axes.map(axis => html('td', { class: 'change' }, show(optimumOf(axis))));
    return html('tr', { class: 'optimum' }, label, values);
  }

  rowOf(plan) {
    const cells = [
      html('td', {}, String(plan.id)),
      html('td', {}, plan.extraCost),
      html('td', { class: 'text words' }, ChangesChart.withoutBreaks(plan.changes)),
      ...this.axes.map(axis => ChangesChart.cellOf(plan, axis)),
    ];
    return html('tr', {}, cells);
  }

  // Keeps each amount on one line with its axis.
  static withoutBreaks(changes) {
    return changes.replace(/ (?=[+-]\d)/g, '\u00a0');
  }

  // Axes may have different units, so each column has its own scale.
  static cellOf(plan, axis) {
    const value = plan.values[axis.index];
    const change = value - optimumOf(axis);
    const [from, to] = extent([axis.least, axis.most, optimumOf(axis)]);
    const share = Math.abs(change) / (to - from);
    const zero = (100 * (optimumOf(axis) - from)) / (to - from);
    const parts = [html('i', { class: 'zero', style: `left:${zero}%` })];
    if (share >= ChangesChart.leastShare) {
      const left = change > 0 ? zero : zero - 100 * share;
      parts.push(html('i', { class: change > 0 ? 'rise' : 'fall', style: `left:${left}%;width:${100 * share}%` }));
      parts.push(html('span', {}, `${change > 0 ? '+' : '−'}${show(Math.abs(change), 3)}`));
    }
    return html('td', { class: 'change', title: `${axis.name}: ${show(value)}` }, html('div', {}, parts));
  }
}
