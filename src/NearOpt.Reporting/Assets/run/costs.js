// The cost curves and the fronts: a small chart for each axis, with the cost over the optimum upwards.
import { bySpread, costTitle, data, extraCostOf, optimum, optimumOf } from 'run/data.js';
import { paints } from 'shared/chart.js';
import { byId } from 'shared/dom.js';
import { plotText, show } from 'shared/format.js';
import { drawPanels } from 'shared/panels.js';

const betweenPoints = data.hasIntegers
  ? 'The model has whole-number choices, so the dotted line between two points is not proven.'
  : '';

/** @param {Axis} axis @param {string} name @param {CurvePoint[]} points @param {string} colour */
function costLine(axis, name, points, colour) {
  const costs = points.map(point => extraCostOf(point.objective));
  return {
    mode: 'lines+markers',
    x: points.map(point => point.value),
    y: costs,
    line: { color: colour, width: 2, dash: data.hasIntegers ? 'dot' : 'solid' },
    marker: { size: 5 },
    cliponaxis: false,
    hoverinfo: 'text',
    text: points.map((point, k) =>
      plotText(`${name}${axis.name} ${show(point.value)}, ${costTitle} ${show(costs[k])}`),
    ),
  };
}

/** @param {Axis} axis @param {string} title @param {Settings[]} lines @returns {Panel} */
function costPanel(axis, title, lines) {
  const best = {
    ...costLine(axis, 'Optimum: ', [{ value: optimumOf(axis), objective: optimum.objective }], paints.optimum),
    marker: { size: 11, symbol: 'diamond' },
  };
  return {
    title: `${title}: ${axis.name}${data.hasIntegers ? ' (not proven between points)' : ''}`,
    traces: [...lines, best],
    layout: { xaxis: { title: axis.name, zeroline: false }, yaxis: { title: costTitle, rangemode: 'tozero' } },
  };
}

const curvesByAxis = new Map(data.curves.map(curve => [curve.axis, curve.points]));

/** @param {Axis} axis */
const curvePanel = axis =>
  costPanel(axis, 'Cost curve', [costLine(axis, '', curvesByAxis.get(axis.name) ?? [], paints.found)]);

/** @param {Axis} axis */
function frontPanel(axis) {
  const start = data.optimumIsInside ? [optimum] : [];
  const lines = data.fronts.map(({ search, levels }) => {
    const points = [...start, ...levels].map(({ objective, values }) => ({ objective, value: values[axis.index] }));
    return costLine(axis, `Search ${search}: `, points, paints.found);
  });
  const annotations = lines.map((line, k) => ({
    x: line.x.at(-1),
    y: line.y.at(-1),
    text: String(data.fronts[k].search),
    showarrow: false,
    yshift: 10,
  }));
  const panel = costPanel(axis, 'Fronts', lines);
  return { ...panel, layout: { ...panel.layout, annotations } };
}

/** @param {Axis[]} axes */
export function drawCosts(axes) {
  byId('curves-section').hidden = data.curves.length === 0;
  byId('fronts-section').hidden = data.fronts.length === 0;
  byId('curves-hint').textContent = byId('fronts-hint').textContent = betweenPoints;
  drawPanels(
    byId('curves'),
    axes.filter(axis => curvesByAxis.has(axis.name)),
    curvePanel,
  );
  if (data.fronts.length) drawPanels(byId('fronts'), bySpread(axes.filter(axis => axis.hasChanges)), frontPanel);
}
