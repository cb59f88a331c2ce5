// The best mix of the plans under some limits. It is the LP of MixFinder.cs, so that page and command agree.
import { axesAndTracked, data, extraCost, isWithin, mixId, objectiveAt, optimum, quantities } from 'run/data.js';
import { bestShares } from 'run/simplex.js';
import { show } from 'shared/format.js';
import { extent, sum } from 'shared/lists.js';

// The default solver's feasibility tolerance: a plan that is nearer to a bound than this share of it meets the bound.
const tolerance = 1e-7;

// Values that differ by less than this share of their size differ by rounding alone.
const tieShare = 1e-9;

// A smaller share is what the simplex leaves of a zero.
const leastShare = 1e-12;

/** @typedef {{ value(plan: Plan): number, ends: Interval }} Condition */

/** @param {Plan} plan */
const objectiveOf = plan => plan.objective;

/** @param {Map<Quantity, Interval>} limits @returns {Condition[]} */
function conditionsOf(limits) {
  /** @type {Condition[]} */
  const chosen = [...limits].map(([quantity, ends]) => {
    if (quantity !== extraCost) return { value: quantity.value, ends };
    const [first, second] = ends.map(objectiveAt);
    return { value: objectiveOf, ends: data.isMaximised ? [second, first] : [first, second] };
  });

  // Of the plans, only the optimum can break the run's own limits. It may then be only a part of a mix.
  /** @type {Condition[]} */
  const own = axesAndTracked.map(({ index, lower = -Infinity, upper = Infinity }) => ({
    value: quantities[index].value,
    ends: [lower, upper],
  }));
  return [...chosen, ...own.filter(({ value, ends }) => !isWithin(value(optimum), ends))];
}

/**
 * How far each plan lies beyond a bound.
 * @param {Condition['value']} value @param {number} bound @param {number} sign
 */
function excessRow(value, bound, sign) {
  const shares = data.plans.map(plan => (sign * (value(plan) - bound)) / Math.max(1, Math.abs(bound)));
  const excesses = shares.map(share => (Math.abs(share) < tolerance ? 0 : share));

  // With the root of the largest as the unit, neither it nor the smallest drowns in rounding.
  const unit = Math.sqrt(extent(excesses.map(Math.abs))[1]) || 1;
  return excesses.map(excess => excess / unit);
}

/**
 * From 0 to 1.
 * @param {Condition['value']} value @param {boolean} isMax
 */
function lossRow(value, isMax) {
  const losses = data.plans.map(plan => (isMax ? -value(plan) : value(plan)));
  const [least, most] = extent(losses);
  const unit = Math.max(most - least, tieShare * Math.max(1, Math.abs(most)));
  return losses.map(loss => (loss - least) / unit);
}

/** @param {number[]} shares @returns {Mix} */
function mixOf(shares) {
  const used = data.plans.map((plan, k) => ({ plan, share: shares[k] })).filter(part => part.share > leastShare);
  const total = sum(used.map(part => part.share));
  const parts = used.map(({ plan, share }) => ({ plan, share: share / total })).sort((a, b) => b.share - a.share);

  /** @param {Condition['value']} value */
  const mixed = value => sum(parts.map(({ plan, share }) => share * value(plan)));
  const recipe = parts.map(
    ({ plan, share }) => `${show(100 * share, 3)}% of ${plan.id ? `plan ${plan.id}` : 'the optimum'}`,
  );
  const values = quantities.map(quantity => mixed(quantity.value));
  return { id: mixId, objective: mixed(objectiveOf), values, changes: recipe.join(', '), parts };
}

/**
 * The best by the aim, and of those the cheapest; null if none meets the limits.
 * @param {Map<Quantity, Interval>} limits @param {Aim} aim
 */
export function bestMix(limits, { quantity, isMax }) {
  const conditions = conditionsOf(limits);
  const rows = conditions.flatMap(({ value, ends: [least, most] }) => [
    ...(Number.isFinite(least) ? [excessRow(value, least, -1)] : []),
    ...(Number.isFinite(most) ? [excessRow(value, most, 1)] : []),
  ]);
  const aimed = quantity === extraCost ? [] : [lossRow(quantity.value, isMax)];
  const shares = bestShares(rows, [...aimed, lossRow(objectiveOf, data.isMaximised)]);
  const mix = shares && mixOf(shares);
  return mix && conditions.every(({ value, ends }) => isWithin(value(mix), ends)) ? mix : null;
}
