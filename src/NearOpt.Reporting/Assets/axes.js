// What the parts of a run's report share about its axes and plans.
const quantities = [...data.axes, ...data.tracked];
for (const [index, axis] of quantities.entries()) axis.index = index;

const plansInside = data.optimumIsInside ? data.plans : data.plans.slice(1);
const optimumOf = axis => data.plans[0].values[axis.index];

// The widest spread first. Open axes, whose values are arbitrary, come last.
function bySpread(axes) {
  const isOpen = axis => axis.mark === 'open';
  const spreadOf = axis => axis.most - axis.least;
  return [...axes].sort((a, b) => isOpen(a) - isOpen(b) || spreadOf(b) - spreadOf(a));
}

const bestObjective = data.plans[0].objective;
const worsening = data.isMaximised ? -1 : 1;

// A percentage of nothing says nothing, so with an optimum of 0 costs are in the objective's own units.
// The worst regret of scenarios is an extra cost already, and is shown as it is.
const isCostInPercent = data.isRegret ? !data.isGapAbsolute : bestObjective !== 0;
const costOrigin = data.isRegret ? 0 : bestObjective;
const costUnit = isCostInPercent ? Math.abs(data.isRegret ? 1 : bestObjective) / 100 : 1;
const lossWord = data.isMaximised ? 'Loss' : 'Extra cost';
const costWord = data.isRegret ? 'Worst regret' : lossWord;
const costTitle = isCostInPercent ? `${costWord} (%)` : costWord;

/** @param {number} objective */
const extraCostOf = objective => (worsening * (objective - costOrigin)) / costUnit;

function axesLeftOut(total, shown) {
  if (total <= shown) return '';
  return `Of ${show(total)} axes, these ${shown} differ most between the plans; the filter “Axes” picks others.`;
}
