// What the views of a run share about its axes, plans and costs.
import { byId } from 'shared/dom.js';
import { show } from 'shared/format.js';

/** @type {RunData} */
export const data = JSON.parse(byId('data').textContent ?? '');

export const axesAndTracked = [...data.axes, ...data.tracked];
for (const [index, axis] of axesAndTracked.entries()) axis.index = index;

export const [optimum, ...alternatives] = data.plans;
export const plansInside = data.optimumIsInside ? data.plans : alternatives;
export const mixId = -1;

/** @param {Axis} axis */
export const optimumOf = axis => optimum.values[axis.index];

/** @param {Plan} plan */
export const nameOf = ({ id }) => (id === 0 ? 'optimum' : id === mixId ? 'what-if' : String(id));

// A percentage of nothing says nothing, so with an optimum of 0 costs are in the objective's own units.
// The worst regret of scenarios is an extra cost already, and is shown as it is.
export const isCostInPercent = data.isRegret ? !data.isGapAbsolute : optimum.objective !== 0;
const costOrigin = data.isRegret ? 0 : optimum.objective;
const onePercent = (data.isRegret ? 1 : Math.abs(optimum.objective)) / 100;
const costUnit = (data.isMaximised ? -1 : 1) * (isCostInPercent ? onePercent : 1);
const costWord = data.isRegret ? data.costName : data.isMaximised ? 'Loss' : 'Extra cost';
export const costTitle = isCostInPercent ? `${costWord} (%)` : costWord;

// Objectives that differ by less than this share differ by rounding alone.
const roundingShare = 1e-10;

/** @param {number} objective */
export function extraCostOf(objective) {
  const difference = objective - costOrigin;
  return Math.abs(difference) > roundingShare * Math.abs(objective) ? difference / costUnit : 0;
}

/** @param {number} extraCost */
export const objectiveAt = extraCost => costOrigin + extraCost * costUnit;

/**
 * A verified plan passes the budget by no more than a solver's tolerance, which a reader should not take for a breach.
 * @param {Plan} plan
 */
export const costOf = plan => (data.isMaximised ? Math.max : Math.min)(plan.objective, data.budget);

/** @type {Quantity} */
export const extraCost = { name: null, title: costTitle, key: -1, value: plan => extraCostOf(costOf(plan)) };

/** @type {Quantity[]} */
export const quantities = axesAndTracked.map(({ name, index }) => ({
  name,
  title: name,
  key: index,
  value: plan => plan.values[index],
}));

/**
 * The verifier lets a value be off by a millionth of its size, so a smaller difference means nothing.
 * @param {number} value
 */
export const noiseAt = value => 1e-6 * Math.abs(value);

/** @param {number} value @param {Interval} interval */
export const isWithin = (value, [least, most]) =>
  value >= least - Math.max(noiseAt(1), noiseAt(least)) && value <= most + Math.max(noiseAt(1), noiseAt(most));

/** @param {Axis} axis */
export const isOpen = axis => Boolean(axis.openBelow || axis.openAbove);

/**
 * The widest spread first. Open axes, whose values are arbitrary, come last.
 * @param {Axis[]} axes
 */
export function bySpread(axes) {
  /** @param {Axis} axis */
  const openness = axis => Number(isOpen(axis));
  return axes.toSorted((a, b) => openness(a) - openness(b) || b.most - b.least - (a.most - a.least));
}

/** @param {number} total @param {number} shown */
export function axesLeftOut(total, shown) {
  if (total <= shown) return '';
  return `Of ${show(total)} axes, these ${shown} differ most between the plans; the filter “Axes” picks others.`;
}
