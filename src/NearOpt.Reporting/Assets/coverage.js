// Whether the run has seen enough: coverage against searches or, for lean plans, how new each one was.
const boundedAxes = data.axes.filter(axis => axis.mark !== 'open');
const hasAllRanges = boundedAxes.every(axis => axis.range);
const widthOf = axis => (hasAllRanges ? axis.range.max - axis.range.min : axis.most - axis.least);
const movingAxes = boundedAxes.filter(axis => widthOf(axis) > noiseAt(axis.most));
const countTicks = most => ({ rangemode: 'tozero', dtick: most < 12 ? 1 : undefined });

// After each plan, the mean share of an axis's width that the plans so far span.
function spannedShares() {
  if (!movingAxes.length) return [];
  let spans = movingAxes.map(() => []);
  const steps = plansInside.map(plan => {
    spans = movingAxes.map((axis, k) => extent([...spans[k], plan.values[axis.index]]));
    const shares = spans.map(([least, most], k) => Math.min(1, (most - least) / widthOf(movingAxes[k])));
    return [plan.search, mean(shares)];
  });
  const holdsAllPlans = data.plans.length === data.planCount;
  return holdsAllPlans ? [...steps, [data.searches, steps.at(-1)[1]]] : steps;
}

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

function drawCoverage() {
  const bounded = data.measures.coverage.filter(step => step.missed != null);
  const proven = bounded.map(step => [step.searches, 1 - step.missed]);
  const spannedName = hasAllRanges ? 'share of each true range spanned' : 'share of the final spread reached';
  const solid = { color: colours.found, width: 2.5 };
  const dotted = { color: colours.muted, dash: 'dot', shape: 'hv' };
  const curves = [
    coverageCurve('covered at least, across all directions', proven, 'lines+markers', solid),
    coverageCurve(spannedName, spannedShares(), 'lines', dotted),
  ];
  if (data.measures.missedWidth != null) {
    const measured = [[data.searches, 1 - data.measures.missedWidth]];
    const marker = { color: colours.ink, size: 11, symbol: 'diamond' };
    curves.push({ ...coverageCurve('measured by the audit', measured, 'markers'), marker });
  }
  plot(byId('coverage'), curves, {
    showlegend: true,
    xaxis: { title: 'Searches', ...countTicks(data.searches) },
    yaxis: { title: 'Coverage', ...shareAxis },
  });
  byId('coverage-hint').textContent = coverageHint(proven.length > 0);
}

// A plan's distance to the nearest earlier one, on the axis where they differ by the largest share of its width.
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
function drawNovelty() {
  const alternatives = data.plans.slice(1);
  const width = hasAllRanges ? 'range' : 'spread';
  const bars = {
    type: 'bar',
    x: alternatives.map(plan => plan.id),
    y: alternatives.map((plan, k) => noveltyOf(plan, data.plans.slice(0, k + 1))),
    marker: { color: colours.found },
    hovertemplate: 'Plan %{x}: %{y:.0%}<extra></extra>',
  };
  plot(byId('coverage'), [bars], {
    xaxis: { title: 'Plan', ...countTicks(alternatives.length), rangemode: 'normal' },
    yaxis: { title: 'Difference from earlier plans', ...shareAxis },
  });
  byId('coverage-hint').textContent =
    `Each bar shows how new a plan was: it differs from every earlier one by at least this share of some axis’s ` +
    `${width}. If the last bars are still tall, ask for more alternatives. Low bars suggest, but do not prove, that ` +
    `the other lean plans resemble these.`;
}
