// Any two axes against each other, with the hull of the plans that lie in the region.
import { alternatives, bySpread, data, extraCost, nameOf, optimum, plansInside, quantities } from 'run/data.js';
import { drawChart, paints } from 'shared/chart.js';
import { afterPause, byId, find, html } from 'shared/dom.js';

/** @param {number[][]} points */
function convexHull(points) {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  /** @param {number[]} from @param {number[]} a @param {number[]} b */
  const turnsLeft = (from, a, b) => (a[0] - from[0]) * (b[1] - from[1]) > (a[1] - from[1]) * (b[0] - from[0]);
  /** @param {number[][]} ordered */
  const chain = ordered => {
    /** @type {number[][]} */
    const kept = [];
    for (const next of ordered) {
      while (kept.length >= 2 && !turnsLeft(kept[kept.length - 2], kept[kept.length - 1], next)) kept.pop();
      kept.push(next);
    }
    return kept;
  };
  return [...chain(sorted), ...chain(sorted.reverse()).slice(1)];
}

// With more plans, full-size dots would hide each other, and so would their numbers.
const mostLargeDots = 200;
const mostNumbered = 40;

export class Scatter {
  #choices = [...[...bySpread(data.axes), ...data.tracked].map(axis => quantities[axis.index]), extraCost];
  #pickers = ['scatter-x', 'scatter-y'].map(id => find(id, HTMLSelectElement));
  /** @type {Plan[]} */ #selected = data.plans;
  /** @type {Mix | null} */ #mix = null;
  #isDrawn = false;

  // This is the slowest view, and must not hold up a drag.
  #drawSoon = afterPause(() => this.draw());

  constructor() {
    for (const [position, picker] of this.#pickers.entries()) {
      picker.append(...this.#choices.map(({ key, title }) => html('option', { value: key }, title)));
      picker.selectedIndex = position;
      picker.onchange = () => this.draw();
    }
    byId(data.hasIntegers ? 'mixes-hint' : 'integers-hint').hidden = true;
  }

  /** @param {Plan[]} selected @param {Mix | null} mix */
  select(selected, mix) {
    [this.#selected, this.#mix] = [selected, mix];
    if (this.#isDrawn) this.#drawSoon();
  }

  draw() {
    const [across, up] = this.#pickers.map(picker => this.#choices[picker.selectedIndex]);
    const corners = convexHull(plansInside.map(plan => [across.value(plan), up.value(plan)]));
    const hull = {
      name: 'hull of the plans found',
      mode: 'lines',
      x: corners.map(corner => corner[0]),
      y: corners.map(corner => corner[1]),
      fill: 'toself',
      fillcolor: paints.band,
      line: { color: paints.found, width: 1 },
      hoverinfo: 'skip',
    };

    /** @param {string} name @param {Plan[]} plans @param {Settings} marker */
    const dots = (name, plans, marker, isNumbered = false) => ({
      name,
      marker,
      mode: isNumbered ? 'markers+text' : 'markers',
      x: plans.map(across.value),
      y: plans.map(up.value),
      text: plans.map(nameOf),
      textposition: 'top right',
      cliponaxis: false,
      hovertemplate: 'Plan %{text}: %{x:,.4~r} across, %{y:,.4~r} up<extra></extra>',
    });
    const kept = new Set(this.#selected);
    const size = data.plans.length > mostLargeDots ? 5 : 9;
    const traces = [
      hull,
      dots(
        'not selected',
        alternatives.filter(plan => !kept.has(plan)),
        { color: paints.faint, size },
      ),
      dots(
        'alternatives',
        alternatives.filter(plan => kept.has(plan)),
        { color: paints.found, size },
        kept.size <= mostNumbered,
      ),
      dots('optimum', [optimum], { color: paints.optimum, size: 14, symbol: 'diamond' }),
      dots('what-if', this.#mix ? [this.#mix] : [], { color: paints.mix, size: 16, symbol: 'star' }),
    ];
    const layout = { xaxis: { title: across.title }, yaxis: { title: up.title } };
    drawChart(byId('scatter'), `${up.title} against ${across.title}`, traces, layout);
    this.#isDrawn = true;
  }
}
