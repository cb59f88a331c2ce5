// Whether the run has seen enough: coverage against searches or, for lean plans, how new each one was.
import { alternatives, data, isOpen, noiseAt, plansInside } from 'run/data.js';
import { drawChart, paints, shareAxis } from 'shared/chart.js';
import { byId } from 'shared/dom.js';
import { extent, mean } from 'shared/lists.js';

const boundedAxes = data.axes.filter(axis => !isOpen(axis));
const hasAllRanges = boundedAxes.every(axis => axis.range);
/** @param {Axis} axis */
const widthOf = axis => (hasAllRanges ? (axis.range?.max ?? 0) - (axis.range?.min ?? 0) : axis.most - axis.least);
const movingAxes = boundedAxes.filter(axis => widthOf(axis) > noiseAt(axis.most));
/** @param {number} most */
const countTicks = most => ({ rangemode: 'tozero', dtick: most < 12 ? 1 : undefined });

// After each plan, the mean share of an axis's width that the plans so far span.
function spannedShares() {
  if (!movingAxes.length) return [];

  /** @type {number[][]} */
  let spans = movingAxes.map(() => []);
  const steps = plansInside.map(plan => {
    spans = movingAxes.map((axis, k) => extent([...spans[k], plan.values[axis.index]]));
    const shares = spans.map(([least, most], k) => Math.min(1, (most - least) / widthOf(movingAxes[k])));
    return [plan.search, mean(shares)];
  });
  const holdsAllPlans = data.plans.length === data.planCount;
  return holdsAllPlans ? [...steps, [data.searches, steps[steps.length - 1][1]]] : steps;
}

/** @param {string} name @param {number[][]} points @param {string} mode @param {Settings} [line] */
function coverageCurve(name, points, mode, line) {
  return {
    name,
    mode,
    line,
    x: points.map(([searches]) => searches),
    y: points.map(([, share]) => share),
    cliponaxis: false,
    hovertemplate: '%{y:.1%} after %{x} searches<extra></extra>',
  };
}

/** @param {boolean} hasProof */
function coverageHint(hasProof) {
  const solid = hasProof
    ? 'Each search also proves where no plan lies. The solid line is the share of the width of all plans within the ' +
      'budget that the found ones are thus known to span, on average over many directions. The true share is often ' +
      'well above it.'
    : 'The searches do not yet prove where all plans within the budget lie, so nothing bounds what is missing.';
  const dotted = hasAllRanges
    ? 'The dotted line looks at one axis at a time, so it misses combinations.'
    : 'The dotted line only shows whether the spread was still growing: if it was, ask for more alternatives.';
  return `${solid} ${dotted}`;
}

export function drawCoverage() {
  const proven = data.measures.coverage.flatMap(({ searches, missed }) =>
    missed == null ? [] : [[searches, 1 - missed]],
  );
  const spannedName = hasAllRanges ? 'share of each true range spanned' : 'share of the final spread reached';
  const solid = { color: paints.found, width: 2.5 };
  const dotted = { color: paints.grey, dash: 'dot', shape: 'hv' };

  /** @type {Settings[]} */
  const curves = [
    coverageCurve('covered at least, across all directions', proven, 'lines+markers', solid),
    coverageCurve(spannedName, spannedShares(), 'lines', dotted),
  ];
  if (data.measures.missedWidth != null) {
    const measured = [[data.searches, 1 - data.measures.missedWidth]];
    const marker = { color: paints.grey, size: 11, symbol: 'diamond' };
    curves.push({ ...coverageCurve('measured by the audit', measured, 'markers'), marker });
  }
  drawChart(byId('coverage'), 'Coverage against searches', curves, {
    showlegend: true,
    xaxis: { title: 'Searches', ...countTicks(data.searches) },
    yaxis: { title: 'Coverage', ...shareAxis },
  });
  byId('coverage-hint').textContent = coverageHint(proven.length > 0);
}

/**
 * A plan's distance to the nearest earlier one, on the axis where they differ by the largest share of its width.
 * @param {Plan} plan @param {Plan[]} earlier
 */
function noveltyOf(plan, earlier) {
  let nearest = Infinity;
  for (const other of earlier) {
    let apart = 0;
    for (const axis of movingAxes) {
      apart = Math.max(apart, Math.abs(plan.values[axis.index] - other.values[axis.index]) / widthOf(axis));
      if (apart >= nearest) break;
    }
    nearest = Math.min(nearest, apart);
  }
  return nearest;
}

// Coverage counts plans with idle capacity too, so it cannot tell whether lean plans are missing.
export function drawNovelty() {
  const width = hasAllRanges ? 'range' : 'spread';
  const bars = {
    type: 'bar',
    x: alternatives.map(plan => plan.id),
    y: alternatives.map((plan, k) => noveltyOf(plan, data.plans.slice(0, k + 1))),
    marker: { color: paints.found },
    hovertemplate: 'Plan %{x}: %{y:.0%}<extra></extra>',
  };
  drawChart(byId('coverage'), 'How new each plan was', [bars], {
    xaxis: { title: 'Plan', ...countTicks(alternatives.length), rangemode: 'normal' },
    yaxis: { title: 'Difference from earlier plans', ...shareAxis },
  });
  byId('coverage-hint').textContent =
    `Each bar shows how new a plan was: it differs from every earlier one by at least this share of some axis’s ` +
    `${width}. If the last bars are still tall, ask for more alternatives. Low bars suggest, but do not prove, that ` +
    `the other lean plans resemble these.`;
}
