// Each axis's least and most against the gap. Runs on the same region pool what they know of it.
import { paints } from 'shared/chart.js';
import { byId, find, html } from 'shared/dom.js';
import { counted, show } from 'shared/format.js';
import { distinct, extent, matcher } from 'shared/lists.js';
import { drawPanels } from 'shared/panels.js';

/** @typedef {Extent & { gap: number }} Step */

const gapFilter = find('filter', HTMLInputElement);
const problemPicker = find('problem', HTMLSelectElement);

/** @param {Run} run */
const gapOf = run => run.gap ?? 0;

export class GapPanels {
  /** @param {Run[]} runs */
  constructor(runs) {
    /** @param {Run} run */
    const problemOf = run => `${run.problem} ${run.isGapAbsolute}`;
    const groups = distinct(runs.map(problemOf)).map(key => runs.filter(run => problemOf(run) === key));
    this.problems = groups.filter(group => distinct(group.map(gapOf)).length > 1);
    byId('gaps-section').hidden = this.problems.length === 0;
    byId('problem-controls').hidden = this.problems.length < 2;
    problemPicker.append(...this.problems.map(group => html('option', {}, group[0].folder)));
    gapFilter.oninput = problemPicker.onchange = () => this.draw();
  }

  draw() {
    if (!this.problems.length) return;
    const runs = this.problems[problemPicker.selectedIndex].toSorted((a, b) => gapOf(b) - gapOf(a));
    const names = distinct(runs.flatMap(run => run.axes.map(axis => axis.key)));
    const axes = names.filter(matcher(gapFilter.value)).map(name => ({ name, steps: stepsOf(runs, name) }));
    byId('axis-count').textContent = `${axes.length} of ${counted(names.length, 'axis', 'axes')}, the widest first`;
    drawPanels(byId('gaps'), axes, ({ name, steps }) => gapPanel(name, steps, runs[0].isGapAbsolute));
    byId('gaps-hint').textContent = axes.every(axis => axis.steps.every(step => step.isRange))
      ? 'Each band is an axis’s true range over every plan within the gap. ' +
        'Where it reaches zero, the axis has become optional.'
      : 'A solid band is an axis’s true range. A dotted band is only the spread of the plans that were found, ' +
        'and the true range, which these runs did not compute, may be wider.';
  }
}

/** @param {Run[]} runs @param {string} name @returns {Step[]} */
function stepsOf(runs, name) {
  const gaps = distinct(runs.map(gapOf)).reverse();
  return gaps.flatMap(gap => {
    const axes = runs.filter(run => gapOf(run) === gap).flatMap(run => run.axes);
    const extents = axes.filter(axis => axis.key === name).map(axis => axis.value);
    return extents.length ? [{ gap, ...pool(extents) }] : [];
  });
}

/**
 * A true range if some run has it, and otherwise all that the runs found. A missing end is open.
 * @param {Extent[]} extents @returns {Extent}
 */
function pool(extents) {
  const ends = extent(extents.flatMap(({ min = -Infinity, max = Infinity }) => [min, max]));
  const [min, max] = ends.map(end => (Number.isFinite(end) ? end : undefined));
  return extents.find(known => known.isRange) ?? { min, max, isRange: false };
}

/** @param {string} name @param {Step[]} steps @param {boolean} isAbsolute @returns {Panel} */
function gapPanel(name, steps, isAbsolute) {
  const isClosed = steps.every(step => step.min != null && step.max != null);
  const gaps = steps.map(step => step.gap);
  const labels = gaps.map(gap => (isAbsolute ? show(gap) : `${show(100 * gap)}%`));

  /** @param {'min' | 'max'} end @param {string} word */
  const edge = (end, word) => ({
    mode: 'lines+markers',
    cliponaxis: false,
    x: gaps,
    y: steps.map(step => step[end] ?? null),
    hoverinfo: 'text',
    text: steps.map((step, k) => `${word} ${show(step[end])} at a gap of ${labels[k]}`),
    line: { color: paints.found, dash: steps.every(step => step.isRange) ? 'solid' : 'dot' },
  });
  return {
    title: `Range against the gap: ${name}`,
    words: isClosed ? undefined : 'Open, so without a limit',
    traces: [
      edge('min', 'least'),
      { ...edge('max', 'most'), fill: isClosed ? 'tonexty' : 'none', fillcolor: paints.band },
    ],
    layout: {
      xaxis: { title: 'Gap', tickvals: gaps, ticktext: labels, zeroline: false },
      yaxis: { rangemode: 'tozero' },
    },
  };
}
