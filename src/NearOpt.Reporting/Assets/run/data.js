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
export const isCostInPercent = optimum.objective !== 0;
const worsening = data.isMaximised ? -1 : 1;
const costUnit = worsening * (isCostInPercent ? Math.abs(optimum.objective) / 100 : 1);
export const costTitle =
  (data.isMaximised ? 'Loss' : `Extra ${data.costName.toLowerCase()}`) + (isCostInPercent ? ' (%)' : '');

/** @param {number} objective */
export const extraCostOf = objective => (objective - optimum.objective) / costUnit + 0;

/** @param {number} extraCost */
export const objectiveAt = extraCost => optimum.objective + extraCost * costUnit;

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
