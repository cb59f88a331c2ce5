// Compares the runs of a sweep. Swept methods are compared at one setting of the other keys; seeds are repeats.
import { drawChart, palette, shareAxis } from 'shared/chart.js';
import { byId, find, html } from 'shared/dom.js';
import { percent, plotText, show } from 'shared/format.js';
import { distinct, extent, mean } from 'shared/lists.js';
import { data } from 'sweep/data.js';
import { drawRace } from 'sweep/race.js';

/** @type {SweepMeasure[]} */
export const sweepMeasures = [
  { title: 'Missed width, at most', value: run => run.missed, show: percent, lessIsBetter: true },
  { title: 'Projected area', value: run => run.measures?.projectedArea, show },
  { title: 'Mean distance', value: run => run.measures?.meanDistance, show },
  { title: 'Smallest distance', value: run => run.measures?.minDistance, show },
  { title: 'Non-dominated', value: run => run.measures?.nonDominated, show },
  { title: 'Alternatives', value: run => run.found, show },
  { title: 'Searches', value: run => run.searches, show, lessIsBetter: true },
  {
    title: 'Seconds',
    value: run => run.seconds,
    show: seconds => (seconds == null ? '–' : seconds.toFixed(2)),
    lessIsBetter: true,
  },
];
// One run that searched this many times more than another would squeeze its curve flat on a linear scale.
const logScaleFactor = 5;

/**
 * Names a run by its values of the keys at these positions. A method needs no key before its name.
 * @param {number[]} positions @returns {(run: Run) => string}
 */
function labeller(positions) {
  /** @param {string} key */
  const prefixOf = key => (key.toLowerCase() === 'method' ? '' : `${key} `);
  return run => positions.map(k => prefixOf(data.keys[k]) + run.values[k]).join(', ');
}

const settingPicker = find('setting', HTMLSelectElement);
const measurePicker = find('measure', HTMLSelectElement);

/**
 * A saved chart says at which setting, such as the gap, the runs were compared.
 * @param {string} title
 */
const titled = title => (settingPicker.value ? `${title} (${settingPicker.value})` : title);

export class Comparison {
  /** @param {Run[]} runs */
  constructor(runs) {
    const keys = [...data.keys.keys()].filter(k => distinct(runs.map(run => run.values[k])).length > 1);
    const unseeded = keys.filter(k => data.keys[k].toLowerCase() !== 'seed');
    const methodKeys = unseeded.filter(k => /^method(:|$)/i.test(data.keys[k]));
    const compared = [methodKeys, unseeded].find(chosen => chosen.length) ?? keys;
    this.runs = runs;
    this.settingOf = labeller(unseeded.filter(k => !compared.includes(k)));

    /** @param {Run} run */
    this.labelOf = run => labeller(compared)(run) || run.folder;
    this.labels = distinct(runs.map(this.labelOf));

    const settings = distinct(runs.map(this.settingOf));
    settingPicker.append(...settings.map(setting => html('option', { value: setting }, setting)));
    byId('setting-controls').hidden = settings.length < 2;
    /** @param {SweepMeasure} measure */
    const optionOf = ({ title, lessIsBetter }) => `${title} (${lessIsBetter ? 'less' : 'more'} is better)`;
    measurePicker.append(...sweepMeasures.map(measure => html('option', {}, optionOf(measure))));
    measurePicker.selectedIndex = runs.some(run => run.missed != null && !run.isLean) ? 0 : 1;
    settingPicker.onchange = measurePicker.onchange = () => this.draw();
  }

  draw() {
    const groups = this.labels
      .map((label, k) => ({
        name: label,
        colour: palette[k % palette.length],
        runs: this.runs.filter(run => this.labelOf(run) === label && this.settingOf(run) === settingPicker.value),
      }))
      .filter(group => group.runs.length);
    drawRace(groups, titled);
    this.drawCurves(groups);
    this.drawBars(groups, sweepMeasures[measurePicker.selectedIndex]);
  }

  /** @param {Group[]} groups @param {SweepMeasure} measure */
  drawBars(groups, measure) {
    const scored = groups.map(group => {
      const values = group.runs.flatMap(run => measure.value(run) ?? []);
      return { ...group, values, score: values.length ? mean(values) : null };
    });
    const sign = measure.lessIsBetter ? 1 : -1;
    scored.sort(
      (a, b) => Number(a.score == null) - Number(b.score == null) || sign * ((a.score ?? 0) - (b.score ?? 0)),
    );
    const most = extent(scored.flatMap(group => group.values))[1];
    /** @param {(typeof scored)[number]} group */
    const textOf = ({ score, values }) => {
      if (score == null) return 'no figure';
      return values.length > 1 ? `${measure.show(score)} (mean of ${values.length})` : measure.show(score);
    };
    const roomForText = 1.6;
    const bars = {
      type: 'bar',
      orientation: 'h',
      y: scored.map(group => plotText(group.name)),
      x: scored.map(group => group.score ?? 0),
      text: scored.map(textOf),
      textposition: 'outside',
      cliponaxis: false,
      hoverinfo: 'skip',
      marker: { color: scored.map(group => group.colour) },
    };
    const layout = {
      xaxis: { visible: false, range: [0, most > 0 ? roomForText * most : 1] },
      yaxis: { type: 'category', autorange: 'reversed', ticksuffix: ' ', showgrid: false },
    };
    drawChart(byId('compare'), titled(measure.title), [bars], layout);
  }

  /** @param {Group[]} groups */
  drawCurves(groups) {
    const traces = groups.flatMap(group =>
      group.runs
        .map(run => run.measures?.coverage.filter(step => step.missed != null) ?? [])
        .filter(steps => steps.length)
        .map((steps, k) => ({
          name: plotText(group.name),
          legendgroup: group.name,
          showlegend: k === 0,
          mode: 'lines+markers',
          line: { color: group.colour },
          marker: { size: 4 },
          x: steps.map(step => step.searches),
          y: steps.map(step => 1 - (step.missed ?? 1)),
          hovertemplate: '%{y:.1%} after %{x} searches',
        })),
    );
    byId('curves-panel').hidden = traces.length === 0;
    const [shortest, longest] = extent(traces.map(trace => extent(trace.x)[1]));
    const logarithmic = {
      title: 'Searches (log scale)',
      type: 'log',
      tickvals: [1, 3, 10, 30, 100, 300, 1000, 3000, 10000],
      tickformat: ',d',
    };
    drawChart(byId('curves'), titled('Coverage that each run proves'), traces, {
      showlegend: true,
      xaxis: longest > logScaleFactor * shortest ? logarithmic : { title: 'Searches', rangemode: 'tozero' },
      yaxis: shareAxis,
    });
  }
}
