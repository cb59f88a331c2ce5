// The views that are HTML on the page, as charts to be saved.
import { limitsInWords } from 'run/choice.js';
import { data, nameOf, optimumOf } from 'run/data.js';
import { figure, paints } from 'shared/chart.js';
import { plotText, show, signed } from 'shared/format.js';
import { extent } from 'shared/lists.js';

// In pixels: a row of a chart, and its title and axis together.
const rowHeight = 28;
const frameHeight = 220;

// More rows than this would not fit on a page. The CSV file holds them all.
const mostRows = 40;

/** @param {string[]} names */
const namedTicks = names => ({ tickvals: [...names.keys()], ticktext: names.map(plotText), zeroline: false });

/** @param {number} shown @param {number} total */
const rowsLeftOut = (shown, total) => (shown < total ? ` The first ${shown} of ${show(total)} rows.` : '');

/** @param {Quantity[]} shown @param {Plan[]} plans */
export function parallelFigure(shown, plans) {
  const ends = shown.map(quantity => extent(data.plans.map(quantity.value)));
  const lines = plans.toReversed().map(plan => ({
    mode: 'lines',
    name: nameOf(plan),
    showlegend: plan.id <= 0,
    y: shown.map((quantity, k) => (quantity.value(plan) - ends[k][0]) / (ends[k][1] - ends[k][0] || 1)),
    line: { color: paintOf(plan), width: plan.id > 0 ? 1 : 3 },
  }));
  const annotations = ends.flatMap((pair, x) =>
    pair.map((end, y) => ({ x, y, text: show(end), showarrow: false, yanchor: y ? 'bottom' : 'top' })),
  );
  const xaxis = {
    ...namedTicks(shown.map(quantity => quantity.title)),
    gridcolor: paints.grey,
    title: limitsInWords(),
  };
  return figure(lines, { annotations, xaxis, yaxis: { visible: false, range: [-0.08, 1.08] } });
}

/** @param {Plan} plan */
const paintOf = plan => (plan.id > 0 ? paints.found : plan.id === 0 ? paints.optimum : paints.mix);

/** @param {Axis[]} axes @param {Plan[]} all */
export function changesFigure(axes, all) {
  const plans = all.slice(0, mostRows);
  const changes = plans.map(plan => axes.map(axis => plan.values[axis.index] - optimumOf(axis)));
  const largest = axes.map((_, k) => extent(changes.map(row => Math.abs(row[k])))[1] || 1);
  const cells = {
    type: 'heatmap',
    z: changes.map(row => row.map((change, k) => change / largest[k])),
    text: changes.map(row => row.map(change => signed(change, 3))),
    texttemplate: '%{text}',
    colorscale: [
      [0, '#e79ab8'],
      [0.5, '#ffffff'],
      [1, '#86b7e8'],
    ],
    zmin: -1,
    zmax: 1,
    showscale: false,
  };
  const title = `Change from the optimum.${rowsLeftOut(plans.length, all.length)} ${limitsInWords()}`;
  return figure([cells], {
    height: frameHeight + rowHeight * plans.length,
    xaxis: { ...namedTicks(axes.map(axis => axis.name)), title },
    yaxis: { ...namedTicks(plans.map(nameOf)), title: 'Plan', autorange: 'reversed' },
  });
}

/** @param {Axis[]} all @param {(axis: Axis) => Interval} roomOf @param {(axis: Axis) => string} wordsOf */
export function rangesFigure(all, roomOf, wordsOf) {
  const axes = all.slice(0, mostRows);
  const y = [...axes.keys()];

  /** @param {(axis: Axis) => number} valueOf */
  const placed = valueOf =>
    axes.map(axis => {
      const [from, to] = roomOf(axis);
      return (valueOf(axis) - from) / (to - from || 1);
    });

  /** @param {string} name @param {string} color @param {number} width @param {(axis: Axis) => Interval} endsOf */
  const bands = (name, color, width, endsOf) => {
    const base = placed(axis => endsOf(axis)[0]);
    const x = placed(axis => endsOf(axis)[1]).map((end, k) => end - base[k]);
    return { type: 'bar', orientation: 'h', name, marker: { color }, width, base, x, y };
  };
  const traces = [
    bands('true range', paints.band, 0.7, axis =>
      axis.range ? [axis.range.min ?? roomOf(axis)[0], axis.range.max ?? roomOf(axis)[1]] : [0, 0],
    ),
    bands('spread of the plans found', paints.found, 0.25, axis => [axis.least, axis.most]),
    {
      name: 'optimum',
      mode: 'markers',
      x: placed(optimumOf),
      y,
      marker: { color: paints.optimum, size: 10, symbol: 'diamond' },
    },
  ];
  const title = `The figures give the true range, where it is known.${rowsLeftOut(axes.length, all.length)}`;
  return figure(traces, {
    height: frameHeight + rowHeight * axes.length,
    barmode: 'overlay',
    xaxis: { ...namedTicks([' ']), showgrid: false, title },
    yaxis: { ...namedTicks(axes.map(axis => `${axis.name} (${wordsOf(axis)}) `)), autorange: 'reversed' },
  });
}
