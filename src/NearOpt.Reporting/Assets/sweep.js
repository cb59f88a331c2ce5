// Joins the parts of a sweep's report.
const measuredRuns = data.runs.filter(run => run.measures);
byId('methods-section').hidden = measuredRuns.length === 0;
if (measuredRuns.length) new Comparison(measuredRuns).draw();
new GapPanels(data.runs.filter(run => run.problem && run.status !== 'failed')).draw();

const linkTo = run => html('a', { href: `./${encodeURIComponent(run.folder)}/report.html` }, 'open');
const runColumns = [
  ...data.keys.map((key, k) => ({ key: k, title: key, isText: true, value: run => run.values[k] })),
  { title: 'Status', isText: true, value: run => run.status },
  ...sweepMeasures.map(measure => ({ ...measure, cell: run => measure.show(measure.value(run)) })),
  { title: 'Report', isText: true, value: run => run.folder, cell: run => (run.hasReport ? linkTo(run) : '') },
];
new SortableTable(byId('runs')).draw(runColumns, data.runs);
