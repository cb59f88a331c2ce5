// For an even sample, a histogram of each axis. The optimum is no part of the sample, and only marked.
import { alternatives, bySpread, optimumOf } from 'run/data.js';
import { paints } from 'shared/chart.js';
import { byId } from 'shared/dom.js';
import { between, counted, show } from 'shared/format.js';
import { drawPanels } from 'shared/panels.js';

// More bars than this are too thin in a small chart.
const mostBins = 24;

// The text gives the span that leaves out this share of the plans at either end.
const tailShare = 0.05;

/** @param {number[]} sorted */
function quantileWords(sorted) {
  /** @param {number} share */
  const quantile = share => show(sorted[Math.round(share * (sorted.length - 1))]);
  return `Median ${quantile(0.5)}; 9 in 10 have ${between(quantile(tailShare), quantile(1 - tailShare))}`;
}

/** @param {Axis} axis @returns {Panel} */
function histogramOf(axis) {
  const values = alternatives.map(plan => plan.values[axis.index]).sort((a, b) => a - b);
  const bins = Math.min(mostBins, Math.ceil(Math.sqrt(values.length)));
  const size = (axis.most - axis.least) / bins;
  const counts = Array(bins).fill(0);
  for (const value of values) counts[Math.min(bins - 1, Math.floor((value - axis.least) / size))]++;

  /** @param {number} bin */
  const edge = bin => axis.least + bin * size;
  const bars = {
    type: 'bar',
    x: counts.map((_, bin) => edge(bin + 0.5)),
    y: counts.map(count => count / values.length),
    hovertext: counts.map(
      (count, bin) => `${counted(count, 'plan')} from ${show(edge(bin))} to ${show(edge(bin + 1))}`,
    ),
    hoverinfo: 'text',
    marker: { color: paints.found },
  };
  const best = optimumOf(axis);
  const mark = {
    type: 'line',
    x0: best,
    x1: best,
    yref: 'paper',
    y0: 0,
    y1: 1,
    line: { color: paints.optimum, width: 3 },
  };
  return {
    title: `Distribution: ${axis.name}`,
    words: quantileWords(values),
    traces: [bars],
    layout: { bargap: 0.05, shapes: [mark], yaxis: { title: 'Plans', tickformat: '.0%' } },
  };
}

/** @param {Axis[]} axes */
export const drawDistributions = axes =>
  drawPanels(byId('distributions'), bySpread(axes.filter(axis => axis.varies)), histogramOf);
