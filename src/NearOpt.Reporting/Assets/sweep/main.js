// Joins the views of a sweep.
import { byId, html } from 'shared/dom.js';
import { DataTable } from 'shared/table.js';
import { data } from 'sweep/data.js';
import { GapPanels } from 'sweep/gaps.js';
import { Comparison, sweepMeasures } from 'sweep/methods.js';

/** @param {Run} run */
const linkTo = run =>
  html('a', { href: `./${encodeURIComponent(run.folder)}/report.html`, 'aria-label': `open ${run.folder}` }, 'open');

/** @param {string} title @param {number} key @returns {Column<Run>} */
const sweptColumn = (title, key) => ({ key, title, kind: 'text', value: run => run.values[key] });

/** @param {SweepMeasure} measure @returns {Column<Run>} */
const measureColumn = measure => ({ ...measure, cell: run => measure.show(measure.value(run)) });

/** @type {Column<Run>[]} */
const runColumns = [
  ...data.keys.map(sweptColumn),
  { title: 'Status', kind: 'text', value: run => run.status },
  ...sweepMeasures.map(measureColumn),
  { title: 'Report', kind: 'text', value: run => run.folder, cell: run => run.hasReport && linkTo(run) },
];

const measuredRuns = data.runs.filter(run => run.measures);
byId('methods-section').hidden = measuredRuns.length === 0;
if (measuredRuns.length) new Comparison(measuredRuns).draw();
new GapPanels(data.runs.filter(run => run.problem && run.status !== 'failed')).draw();

// On paper each part of a wide table repeats its first column, which must tell the runs apart.
/** @type {Column<Run>} */
const folderColumn = { title: 'Run', kind: 'text', value: run => run.folder };
new DataTable(byId('runs'), { title: 'All runs', isSortable: true }).draw(runColumns, data.runs, [
  folderColumn,
  ...runColumns.slice(0, -1),
]);
