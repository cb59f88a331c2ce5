// The table of a run's measures, each with its meaning, and the notes on them.
import { data } from 'run/data.js';
import { byId, html } from 'shared/dom.js';
import { counted, percent, show } from 'shared/format.js';
import { DataTable } from 'shared/table.js';

/** @param {Measures} measures */
function boundRow({ missedWidthAtMost, missedWidthOfBoundedAxesAtMost, missedWidthBoundFrom }) {
  const meaning = data.isLean
    ? 'The share of the width of all plans within the budget, wasteful ones included, that the found ones may not ' +
      'span. Lean plans are meant to leave much of it out.'
    : 'The share of the width of all plans within the budget that the found ones may not span.';
  const sources = {
    audit: 'This figure comes from the audit, with room for chance: it holds about 19 times in 20.',
    searches: 'This figure comes from what the run’s own searches prove; the audit gives no tighter one.',
    none: 'This figure comes from what the run’s own searches prove, and is cautious. An audit would measure it.',
  };
  const bound = missedWidthAtMost ?? missedWidthOfBoundedAxesAtMost;
  const source = bound == null ? '' : sources[missedWidthBoundFrom ?? 'none'];
  return ['Missed width, at most', percent(bound), `${meaning} ${source}`];
}

/** @param {Measures} measures */
function auditRows({ missedWidth, missedWidthStandardError, auditedDirections }) {
  if (missedWidth == null) return [];
  const error = missedWidthStandardError == null ? '' : ` ± ${percent(missedWidthStandardError)}`;
  const directions = counted(auditedDirections ?? 0, 'random direction');
  const meaning = `The mean along ${directions} that the method never saw, ± one standard error.`;
  return [['Missed width, measured', percent(missedWidth) + error, meaning]];
}

/** @param {Measures} measures */
function dominanceRow({ nonDominated }) {
  if (nonDominated == null) return ['Non-dominated', '–', 'No axis has a direct cost, so no plan beats another.'];
  const meaning =
    'Alternatives that no other matches on every axis and beats on one, where less is better for whatever costs.';
  return ['Non-dominated', `${show(nonDominated)} of ${show(data.planCount - 1)}`, meaning];
}

export function drawMeasures() {
  const { measures } = data;
  const area = 'The area of the plans’ hull, summed over all pairs of axes. Compare it only on the same axes.';
  const rows = [
    boundRow(measures),
    ...auditRows(measures),
    ['Smallest distance', show(measures.minDistance), 'Between the two most alike plans, in the units of the axes.'],
    ['Mean distance', show(measures.meanDistance), 'Between any two plans.'],
    dominanceRow(measures),
    ['Projected area', show(measures.projectedArea), area],
  ];

  /** @type {Column<string[]>[]} */
  const columns = [
    { title: 'Measure', kind: 'text', value: row => row[0] },
    { title: 'Value', value: row => row[1] },
    { title: 'Meaning', kind: 'text words', value: row => row[2] },
  ];
  new DataTable(byId('measures'), { title: 'Measures' }).draw(columns, rows);
  byId('notes').replaceChildren(...measures.notes.map(note => html('li', {}, note)));
}

export function drawMethodMeasures() {
  if (!data.methodMeasures.length) return;

  /** @type {Column<MethodMeasure>[]} */
  const columns = [
    { title: 'The method’s own measure', kind: 'text', value: measure => measure.name },
    { title: 'Value', value: measure => measure.value },
    { title: 'Meaning', kind: 'text words', value: measure => measure.description },
  ];
  new DataTable(byId('method-measures'), { title: 'Measures of the method' }).draw(columns, data.methodMeasures);
}
