// The reader's question as a command.
import { data, isCostInPercent, objectiveAt } from 'run/data.js';

/**
 * In single quotes, a POSIX shell expands nothing.
 * @param {string} text
 */
const quoted = text => `'${text.replaceAll("'", "'\\''")}'`;

/** @param {Quantity} quantity @param {number} end @param {boolean} isMost */
function conditionText({ name }, end, isMost) {
  /** @param {boolean} isUpper */
  const relation = isUpper => (isUpper ? '<=' : '>=');
  if (name != null) return `${name}${relation(isMost)}${end}`;

  // The command's percentage is one of the optimum, which a regret is not.
  if (isCostInPercent && !data.isRegret) return `objective${relation(isMost)}${end}%`;
  return `objective${relation(isMost !== data.isMaximised)}${Number(objectiveAt(end).toPrecision(15))}`;
}

/**
 * To be run in the report's folder, whose place the page does not know.
 * @param {Map<Quantity, Interval>} limits @param {Aim} aim
 */
export function exactCommand(limits, { quantity: { name }, isMax }) {
  const conditions = [...limits].flatMap(([quantity, ends]) =>
    ends.flatMap((end, side) => (Number.isFinite(end) ? [conditionText(quantity, end, side === 1)] : [])),
  );
  const where = conditions.map(condition => `--where ${quoted(condition)}`);
  const aim = name == null ? [] : [`--${isMax ? 'maximize' : 'minimize'} ${quoted(name)}`];
  return ['nearopt blend .', ...where, ...aim, '--exact --out what-if.sol'].join(' ');
}
