// Numbers as a reader wants them, the same in every culture.
const wholeFormat = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

/** @type {Record<number, Intl.NumberFormat>} */
const formatsByDigits = {};

// Outside these sizes a reader would have to count zeros.
const smallestPlain = 1e-4;
const largestPlain = 1e15;

/** @param {number | null | undefined} value */
export function show(value, digits = 4) {
  if (value == null) return '–';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < smallestPlain || size >= largestPlain) return value.toExponential(2);
  formatsByDigits[digits] ??= new Intl.NumberFormat('en-US', { maximumSignificantDigits: digits });
  return (size >= 10 ** (digits - 1) ? wholeFormat : formatsByDigits[digits]).format(value);
}

/** @param {number} change */
export const signed = (change, digits = 4) =>
  change === 0 ? '0' : (change > 0 ? '+' : '−') + show(Math.abs(change), digits);

/** @param {number | null | undefined} share */
export const percent = share => (share == null ? '–' : `${(100 * share).toFixed(1)}%`);

/** @param {number} count @param {string} one */
export const counted = (count, one, many = `${one}s`) => `${show(count)} ${count === 1 ? one : many}`;

/** @param {string} least @param {string} most */
export const between = (least, most) => (least === most ? least : `${least} to ${most}`);

/**
 * Reads a number as `nearopt blend` does: a comma may only part thousands. NaN if it is none.
 * @param {string} text
 */
export function readNumber(text) {
  const written = text.trim().replace('−', '-');
  const plain = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(written) ? written.replaceAll(',', '') : written;
  const isNumber = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain));
  return isNumber ? Number(plain) : NaN;
}

/**
 * plotly reads tags in its labels, so users' text reaches it through here only.
 * @param {string} text
 */
export const plotText = text => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
