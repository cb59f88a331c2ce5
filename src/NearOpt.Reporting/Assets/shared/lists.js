// Small sums and searches over lists.

/** @param {number[]} values */
export const sum = values => values.reduce((total, value) => total + value, 0);

/** @param {number[]} values */
export const mean = values => sum(values) / values.length;

/** @template Item @param {Item[]} values */
export const distinct = values => [...new Set(values)];

/** @param {number[]} values @returns {Interval} */
export function extent(values) {
  let least = Infinity;
  let most = -Infinity;
  for (const value of values) {
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return [least, most];
}

/**
 * Commas part the terms of a filter, and a name needs only one of them. Commas in brackets belong to the name.
 * @param {string} filter @returns {(name: string) => boolean}
 */
export function matcher(filter) {
  const parts = filter.toLowerCase().match(/(?:[([][^)\]]*|[^,])+/g) ?? [];
  const terms = parts.map(part => part.trim()).filter(Boolean);
  return name => terms.length === 0 || terms.some(term => name.toLowerCase().includes(term));
}
