// Where the reader narrows the plans: the parallel chart, the fields for limits, and the table of those that remain.
import { choice } from 'run/choice.js';
import { axesLeftOut, bySpread, costOf, data, extraCost, quantities } from 'run/data.js';
import { parallelFigure } from 'run/figures.js';
import { LimitFields } from 'run/limits.js';
import { ParallelCoordinates } from 'run/parallel.js';
import { costDigits, kindOf, planColumn } from 'run/plan.js';
import { byId } from 'shared/dom.js';
import { show } from 'shared/format.js';
import { distinct } from 'shared/lists.js';
import { imageButtons, toolRow } from 'shared/save.js';
import { DataTable } from 'shared/table.js';

// More columns than this do not fit on a laptop's screen.
const mostColumns = 8;

/** @type {Column<Plan>} */
const costColumn = { title: data.costName, value: costOf, cell: plan => show(costOf(plan), costDigits) };
const leadingColumns = data.isRegret ? [planColumn, extraCost] : [planColumn, costColumn, extraCost];

export class PlansView {
  #chart = new ParallelCoordinates();
  #fields = new LimitFields();
  /** @type {Quantity[]} */ #shown = [];
  /** @type {Plan[]} */ #drawn = [];

  /** @type {DataTable<Plan>} */
  #table = new DataTable(byId('plans'), {
    title: 'The selected plans',
    firstRows: 100,
    isSortable: true,
    decorate: (line, plan) => {
      line.className = kindOf(plan);
      line.onpointerenter = () => this.#chart.point(plan, true);
      line.onpointerleave = () => this.#chart.point(plan, false);
    },
  });

  constructor() {
    const figureOf = () => parallelFigure([...this.#shown, extraCost], this.#drawn);
    byId('parallel').after(toolRow(imageButtons('The selected plans on their axes', figureOf)));
  }

  /**
   * An axis with a limit stays, whatever the filter says.
   * @param {Axis[]} axes
   */
  draw(axes) {
    const varying = bySpread(axes.filter(axis => axis.varies));
    const candidates = varying.length ? varying : axes;
    const widest = candidates.slice(0, mostColumns);
    const limited = quantities.filter(quantity => choice.limits.has(quantity));
    this.#shown = distinct([...[...widest, ...data.tracked].map(axis => quantities[axis.index]), ...limited]);
    byId('plans-hint').textContent = axesLeftOut(candidates.length, widest.length);
    this.#chart.draw([...this.#shown, extraCost]);
    this.#fields.draw([extraCost, ...this.#shown]);
  }

  showsAllLimits() {
    return [...choice.limits.keys()].every(quantity => quantity === extraCost || this.#shown.includes(quantity));
  }

  /** @param {Plan[]} selected @param {Mix | null} mix */
  update(selected, mix) {
    this.#drawn = mix ? [mix, ...selected] : selected;
    this.#chart.update(selected, mix);
    this.#fields.update();
    this.#table.draw([...leadingColumns, ...this.#shown], selected, [...leadingColumns, ...quantities]);
  }
}
