// Coverage and spread against solves and seconds. The runs of a group are repeats, such as a method's seeds.
import { clearCharts, drawChart } from 'shared/chart.js';
import { byId, html } from 'shared/dom.js';
import { percent, plotText, show } from 'shared/format.js';
import { distinct, extent, mean } from 'shared/lists.js';
import { DataTable } from 'shared/table.js';

/** @typedef {(title: string) => string} Titler */
/** @typedef {keyof ProgressStep} Field */
/** @typedef {{ name: string, colour: string, courses: ProgressStep[][] }} Entrant */

/** @type {Record<Field, string>} */
const fieldTitles = { solves: 'Solves', seconds: 'Seconds', coverage: 'Coverage', spread: 'Spread' };

// Lines differ in their dashes too, for print in grey.
const dashes = ['solid', 'dash', 'dot', 'dashdot', 'longdash'];

/**
 * A run that has ended keeps its last figures.
 * @param {ProgressStep[]} course @param {Field} effort @param {number} spent
 */
const stepAt = (course, effort, spent) => course.findLast(step => step[effort] <= spent) ?? course[0];

/** @param {number[]} values */
function deviationOf(values) {
  if (values.length < 2) return null;
  const centre = mean(values);
  return Math.sqrt((mean(values.map(value => (value - centre) ** 2)) * values.length) / (values.length - 1));
}

/** @param {Entrant} entrant @param {number} position @param {Field} effort @param {Field} score */
function raceTraces({ name, colour, courses }, position, effort, score) {
  const x = distinct(courses.flat().map(step => step[effort])).sort((a, b) => a - b);
  const scores = x.map(spent => courses.map(course => stepAt(course, effort, spent)[score]));
  const shared = { x, mode: 'lines', name: plotText(name), legendgroup: String(position) };
  const edge = { ...shared, line: { width: 0, shape: 'hv' }, showlegend: false, hoverinfo: 'skip' };
  const line = { color: colour, shape: 'hv', dash: dashes[position % dashes.length] };
  return [
    { ...edge, y: scores.map(values => extent(values)[0]) },
    { ...edge, y: scores.map(values => extent(values)[1]), fill: 'tonexty', fillcolor: `${colour}2e` },
    { ...shared, y: scores.map(mean), line, hovertemplate: '%{y:.1%} at %{x}' },
  ];
}

/** @param {Entrant[]} entrants @param {Field} effort @param {Field} score @param {Titler} titled */
function placeRaceChart(entrants, effort, score, titled) {
  const node = html('div', { class: 'chart' });
  const title = `${fieldTitles[score]} against ${effort}`;
  byId('race').append(html('div', {}, html('h3', {}, title), node));
  const traces = entrants.flatMap((entrant, position) => raceTraces(entrant, position, effort, score));
  const layout = {
    showlegend: true,
    xaxis: { title: fieldTitles[effort], rangemode: 'tozero' },
    yaxis: { title: fieldTitles[score], tickformat: '.0%', rangemode: 'tozero' },
  };
  return () => drawChart(node, titled(title), traces, layout);
}

/**
 * @param {string} title @param {(course: ProgressStep[]) => number} scoreOf
 * @param {(value: number) => string} format @returns {Column<Entrant>}
 */
function meanColumn(title, scoreOf, format) {
  /** @type {Column<Entrant>} */
  const centre = { title, value: ({ courses }) => mean(courses.map(scoreOf)) };
  /** @type {Column<Entrant>} */
  const scatter = { title: `${title}, standard deviation`, value: ({ courses }) => deviationOf(courses.map(scoreOf)) };
  return {
    ...centre,
    saved: [centre, scatter],
    cell: entrant =>
      [centre.value(entrant), scatter.value(entrant)]
        .filter(value => value != null)
        .map(Number)
        .map(format)
        .join(' ±\u00a0'),
  };
}

/** @param {Entrant[]} entrants @returns {Column<Entrant>[]} */
function raceColumns(entrants) {
  /** @param {Field} field @returns {(course: ProgressStep[]) => number} */
  const final = field => course => course[course.length - 1][field];

  /**
   * Up to the end of the shortest run, no run had more to spend than another.
   * @param {Field} effort @param {Field} score
   */
  const atEqual = (effort, score) => {
    const [spent] = extent(entrants.flatMap(entrant => entrant.courses.map(final(effort))));
    const title = `${fieldTitles[score]} at ${show(spent, 3)} ${effort}`;
    return meanColumn(title, course => stepAt(course, effort, spent)[score], percent);
  };
  return [
    { title: 'Compared', kind: 'text', value: entrant => entrant.name },
    { title: 'Runs', value: entrant => entrant.courses.length },
    meanColumn('Solves', final('solves'), value => show(value, 3)),
    meanColumn('Seconds', final('seconds'), value => show(value, 3)),
    meanColumn('Coverage', final('coverage'), percent),
    meanColumn('Spread', final('spread'), percent),
    atEqual('solves', 'coverage'),
    atEqual('seconds', 'coverage'),
    atEqual('solves', 'spread'),
    atEqual('seconds', 'spread'),
  ];
}

/** @param {Progress[]} scored */
function raceHint(scored) {
  const width = scored.every(progress => progress.isProven)
    ? 'the width that the searches of all runs together leave possible, so the true share is no lower'
    : 'the width of the plans of all runs together, so the true share may be lower';
  const isOneRegion = distinct(scored.map(progress => progress.region)).length === 1;
  return [
    `Coverage is the share that a run’s plans span, on average over ${scored[0].directions} directions, of ${width}.`,
    'Spread is the mean distance between two plans, as a share of the diagonal of the box around that width.',
    'The table gives the mean over seeds ± one standard deviation. A band reaches from the worst seed to the best.',
    isOneRegion ? '' : 'These runs differ in model, budget or solver, so each is scored within its own region.',
  ].join(' ');
}

/** @type {DataTable<Entrant>} */
const raceTable = new DataTable(byId('race-table'), { title: 'Coverage and spread compared', isSortable: true });

/** @param {Group[]} groups @param {Titler} titled */
export function drawRace(groups, titled) {
  /** @param {Group} group */
  const scoredIn = group => group.runs.flatMap(run => run.progress ?? []);
  const entrants = groups
    .map(group => ({ ...group, courses: scoredIn(group).map(progress => progress.steps) }))
    .filter(entrant => entrant.courses.length);
  byId('race-panel').hidden = entrants.length === 0;
  clearCharts(byId('race'));
  if (!entrants.length) return;

  byId('race-hint').textContent = raceHint(groups.flatMap(scoredIn));
  raceTable.title = titled('Coverage and spread compared');
  raceTable.draw(raceColumns(entrants), entrants);

  // A chart takes the width that it finds, so the grid must be full before the first is drawn.
  const drawings = [
    placeRaceChart(entrants, 'solves', 'coverage', titled),
    placeRaceChart(entrants, 'seconds', 'coverage', titled),
    placeRaceChart(entrants, 'solves', 'spread', titled),
    placeRaceChart(entrants, 'seconds', 'spread', titled),
  ];
  for (const draw of drawings) draw();
}
