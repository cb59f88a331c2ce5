// The plans side by side: a row for each, with its main changes in words and a bar for its change on each axis.
import { axesLeftOut, bySpread, data, extraCost, optimum, optimumOf } from 'run/data.js';
import { changesFigure } from 'run/figures.js';
import { kindOf, planButton, planColumn } from 'run/plan.js';
import { byId, html } from 'shared/dom.js';
import { show, signed } from 'shared/format.js';
import { extent } from 'shared/lists.js';
import { DataTable } from 'shared/table.js';

// More columns than this do not fit beside the words.
const mostBars = 8;

// A change below this share of its column's span would be a bar of less than a pixel.
const leastBarShare = 0.005;

/**
 * Each amount stays on one line with its axis, and "and 5 more" opens the plan.
 * @param {Plan} plan
 */
function wordsOn(plan) {
  if (plan.id === 0) return 'Its own values, from which the others change';
  const [named, rest] = plan.changes.replace(/ (?=[+-]\d)/g, '\u00a0').split(/(and [\d,]+ more)$/);
  return [named, rest && planButton(plan, rest)];
}

/**
 * Axes may have different units, so each column has its own scale.
 * @param {Plan} plan @param {Axis} axis
 */
function changeBar(plan, axis) {
  if (plan.id === 0) return show(optimumOf(axis));
  const change = plan.values[axis.index] - optimumOf(axis);
  const [from, to] = extent([axis.least, axis.most, optimumOf(axis)]);
  const share = Math.abs(change) / (to - from);
  const origin = (100 * (optimumOf(axis) - from)) / (to - from);
  const left = change > 0 ? origin : origin - 100 * share;
  const bar = share >= leastBarShare && [
    html('i', { class: change > 0 ? 'rise' : 'fall', style: `left:${left}%;width:${100 * share}%` }),
    html('span', {}, signed(change, 3)),
  ];
  return html('div', {}, html('i', { class: 'zero', style: `left:${origin}%` }), bar);
}

/** @param {Axis[]} axes @returns {Column<Plan>[]} */
const changeColumns = axes => [
  planColumn,
  extraCost,
  { title: 'Main changes', kind: 'text words', value: plan => plan.changes, cell: wordsOn },
  ...axes.map(axis => ({
    title: axis.name,
    kind: 'change',
    value: (/** @type {Plan} */ plan) => plan.values[axis.index] - optimumOf(axis),
    cell: (/** @type {Plan} */ plan) => changeBar(plan, axis),
  })),
];

export class ChangesView {
  /** @type {Axis[]} */ #shown = [];
  /** @type {Plan[]} */ #plans = [];

  /** @type {DataTable<Plan>} */
  #table = new DataTable(byId('changes'), {
    title: 'The plans side by side',
    firstRows: 13,
    decorate: (line, plan) => (line.className = kindOf(plan)),
    figureOf: () => changesFigure(this.#shown, this.#plans),
  });

  /** @param {Axis[]} axes @param {Plan[]} selected @param {Mix | null} mix */
  draw(axes, selected, mix) {
    const changed = bySpread(axes.filter(axis => axis.hasChanges));
    const widest = changed.slice(0, mostBars);
    const tracked = data.tracked.filter(quantity => quantity.hasChanges);
    this.#shown = [...widest, ...tracked];
    this.#plans = [...(mix ? [mix] : []), ...selected.filter(plan => plan !== optimum)];
    this.#table.draw(changeColumns(this.#shown), [optimum, ...this.#plans], changeColumns([...changed, ...tracked]));
    byId('changes-hint').textContent = axesLeftOut(changed.length, widest.length);
  }
}
