// Joins the views of a run: the filter picks the axes, and the limits pick the plans and shape the what-if.
import { ChangesView } from 'run/changes.js';
import { choice, choose, limitsInWords, onChoice, readAddress, selectedPlans } from 'run/choice.js';
import { drawCosts } from 'run/costs.js';
import { drawCoverage, drawNovelty } from 'run/coverage.js';
import { alternatives, data } from 'run/data.js';
import { drawDistributions } from 'run/distributions.js';
import { drawMeasures, drawMethodMeasures } from 'run/measures.js';
import { PlansView } from 'run/plans.js';
import { drawRanges } from 'run/ranges.js';
import { Scatter } from 'run/scatter.js';
import { drawTracked } from 'run/tracked.js';
import { chosenMix, drawWhatIf } from 'run/what-if.js';
import { byId, find } from 'shared/dom.js';
import { counted, show } from 'shared/format.js';
import { matcher } from 'shared/lists.js';
import { equipPlainTables } from 'shared/plain-tables.js';

const hasAlternatives = alternatives.length > 0;
const filter = find('filter', HTMLInputElement);
const plansView = new PlansView();
const changesView = new ChangesView();
const scatter = new Scatter();

/** @type {string | null} */
let drawnFilter = null;

/** @param {Axis[]} axes */
function drawAxes(axes) {
  drawnFilter = filter.value = choice.filter;
  drawRanges(axes);
  drawCosts(axes);
  if (hasAlternatives && data.isSample) drawDistributions(axes);
}

/** @param {number} selected */
function selectionText(selected) {
  const held = data.plans.length;
  const count = `${show(selected)} of ${counted(held, 'plan')} selected`;
  const text = choice.limits.size ? `${count}: ${limitsInWords()}.` : `${count}.`;
  if (held === data.planCount) return text;
  return `${text} This page shows and mixes the first ${show(held)}; alternatives.csv has all ${show(data.planCount)}.`;
}

function drawChoice() {
  const matches = matcher(choice.filter);
  const axes = data.axes.filter(axis => matches(axis.name));
  const hasOtherAxes = drawnFilter !== choice.filter;
  if (hasOtherAxes) drawAxes(axes);
  if (!hasAlternatives) return;

  const selected = selectedPlans();
  const mix = chosenMix();
  if (hasOtherAxes || !plansView.showsAllLimits()) plansView.draw(axes);
  plansView.update(selected, mix);
  changesView.draw(axes, selected, mix);
  scatter.select(selected, mix);
  drawWhatIf(mix);
  byId('plan-count').textContent = selectionText(selected.length);
  byId('clear').setAttribute('aria-disabled', String(choice.limits.size === 0));
}

equipPlainTables();
for (const name of ['changes', 'plans', 'what-if', 'scatter', 'coverage'])
  byId(`${name}-section`).hidden = !hasAlternatives;
byId('distributions-section').hidden = !(hasAlternatives && data.isSample);
byId('clear').hidden = !hasAlternatives;
for (const node of document.querySelectorAll('.if-lean')) node.toggleAttribute('hidden', !data.isLean);

filter.oninput = () => choose({ filter: filter.value });
byId('clear').onclick = () => choose({ limits: new Map() });
addEventListener('hashchange', readAddress);
onChoice(drawChoice);
readAddress();

drawTracked();
drawMethodMeasures();
if (hasAlternatives) {
  scatter.draw();
  if (data.isLean) drawNovelty();
  else drawCoverage();
  drawMeasures();
}
