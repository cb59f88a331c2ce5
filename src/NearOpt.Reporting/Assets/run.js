// Joins the parts of a run's report: the filter picks the axes, and the brushes pick the plans.
const filteredAxes = () => data.axes.filter(axis => matcher(byId('filter'))(axis.name));
const hasAlternatives = data.planCount > 1;
for (const name of ['changes', 'plans', 'scatter', 'coverage']) byId(`${name}-section`).hidden = !hasAlternatives;
byId('distributions-section').hidden = !(hasAlternatives && data.isSample);
for (const node of document.querySelectorAll('.if-lean')) node.hidden = !data.isLean;

const scatter = new Scatter();
const plansView = new PlansView(plans => scatter.select(plans));

function drawAxes() {
  const axes = filteredAxes();
  drawBars(axes);
  drawCosts(axes);
  if (!hasAlternatives) return;
  if (data.isSample) new Distributions(axes).draw();
  new ChangesChart(axes).draw();
  plansView.draw(axes);
}

function redrawBars() {
  const shown = byId('bars').querySelectorAll('tbody tr').length;
  drawBars(filteredAxes(), Math.max(firstBars, shown));
}

byId('common-scale').checked = suitOneScale(data.axes.slice(0, firstBars));
byId('common-scale').onchange = redrawBars;
byId('filter').oninput = drawAxes;
drawAxes();
drawTracked();
drawMethodMeasures();
if (hasAlternatives) {
  scatter.draw();
  if (data.isLean) drawNovelty();
  else drawCoverage();
  drawMeasures();
}
