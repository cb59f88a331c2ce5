// The range bars: one row per axis, with its true range, the spread that was found and the optimum.
import { data, optimumOf } from 'run/data.js';
import { rangesFigure } from 'run/figures.js';
import { byId, find, html } from 'shared/dom.js';
import { between, counted, show } from 'shared/format.js';
import { extent } from 'shared/lists.js';
import { DataTable } from 'shared/table.js';

const firstBars = 20;

// An open end fades out over this share of the bar's other width.
const fadeShare = 0.25;

// Axes whose sizes are within this factor probably share a unit, and the smallest is still visible on one scale.
const likeSizeFactor = 30;

/** @param {Axis} axis @returns {Interval} */
function roomFor(axis) {
  const ends = [axis.range?.min ?? 0, axis.range?.max ?? 0];
  const [least, most] = extent([0, axis.least, axis.most, optimumOf(axis), ...ends]);
  const fade = fadeShare * (most - least || 1);
  return [axis.openBelow ? least - fade : least, axis.openAbove ? most + fade : most];
}

/** @param {Axis[]} axes */
function suitOneScale(axes) {
  const widths = axes.map(roomFor).map(([from, to]) => to - from);
  const [least, most] = extent(widths.filter(width => width > 0));
  return most <= likeSizeFactor * least;
}

/** @param {Axis} axis @param {Interval} room */
function bar(axis, [from, to]) {
  /** @param {number} value */
  const place = value => (100 * (value - from)) / (to - from || 1);
  /** @param {string} kind @param {number} value */
  const tick = (kind, value) => html('i', { class: kind, style: `left:${place(value)}%` });
  /** @param {string} kind @param {number} least @param {number} most */
  const band = (kind, least, most) =>
    html('i', { class: kind, style: `left:${place(least)}%;width:${place(most) - place(least)}%` });
  const rangeKind = ['true-range', axis.openBelow && 'open-below', axis.openAbove && 'open-above'];

  const parts = [tick('zero', 0)];
  if (axis.range) parts.push(band(rangeKind.filter(Boolean).join(' '), axis.range.min ?? from, axis.range.max ?? to));
  if (data.planCount > 1) parts.push(band('spread', axis.least, axis.most));
  parts.push(tick('best', optimumOf(axis)));
  return html('div', {}, parts);
}

/** @param {Axis} axis */
function rangeText({ range, openBelow, openAbove }) {
  if (!range && !openBelow && !openAbove) return 'not computed';
  if (!range) return between(openBelow ? '−∞' : '?', openAbove ? '∞' : '?');
  const ends = between(range.min == null ? '−∞' : show(range.min), range.max == null ? '∞' : show(range.max));
  return range.isExact ? ends : `${ends} or wider`;
}

/** @param {Axis[]} axes @returns {(axis: Axis) => Interval} */
function roomAmong(axes) {
  const common = extent(axes.flatMap(roomFor));
  return commonScale.checked ? () => common : roomFor;
}

/** @param {Axis[]} axes @returns {Column<Axis>[]} */
function barColumns(axes) {
  const roomOf = roomAmong(axes);
  const scale =
    commonScale.checked && axes.length
      ? `From ${roomOf(axes[0])
          .map(end => show(end))
          .join(' to ')}`
      : 'Each on its own scale; the grey line is 0';
  const hasRanges = data.axes.some(axis => axis.mark);

  /** @type {(Column<Axis> | false)[]} */
  const columns = [
    { title: 'Axis', kind: 'text', value: axis => axis.name },
    hasRanges && {
      title: 'Status',
      kind: 'text',
      value: axis => axis.mark,
      cell: ({ mark }) => mark && html('span', { class: `mark ${mark.split(' ')[0]}` }, mark),
    },
    { title: scale, kind: 'text track', value: () => null, cell: axis => bar(axis, roomOf(axis)), saved: [] },
    { title: 'Optimum', value: optimumOf },
    data.planCount > 1 && {
      title: 'Spread found',
      value: axis => between(show(axis.least), show(axis.most)),
      saved: [
        { title: 'Least found', value: axis => axis.least },
        { title: 'Most found', value: axis => axis.most },
      ],
    },
    hasRanges && {
      title: 'True range',
      value: rangeText,
      saved: [
        { title: 'True least', value: axis => axis.range?.min },
        { title: 'True most', value: axis => axis.range?.max },
        { title: 'True range', value: rangeText },
      ],
    },
  ];
  return columns.filter(column => column !== false);
}

/** @param {number} matching */
function axisCountText(matching) {
  const text = matching ? `${show(matching)} of ${counted(data.axisCount, 'axis', 'axes')}` : 'No axis has such a name';
  if (data.axisCount === data.axes.length) return text;
  return `${text}. This page holds the ${show(data.axes.length)} widest, and the CSV files hold all`;
}

const commonScale = find('common-scale', HTMLInputElement);
let drawnAxes = data.axes;

/** @type {DataTable<Axis>} */
const rangeTable = new DataTable(byId('bars'), {
  title: 'How far each axis can move',
  firstRows: firstBars,
  figureOf: () => rangesFigure(drawnAxes, roomAmong(drawnAxes), rangeText),
});

/** @param {Axis[]} axes */
export function drawRanges(axes) {
  drawnAxes = axes;
  rangeTable.draw(barColumns(axes), axes);
  byId('range-legend').hidden = !data.axes.some(axis => axis.range);
  byId('spread-legend').hidden = data.planCount === 1;
  byId('axis-count').textContent = axisCountText(axes.length);
}

commonScale.checked = suitOneScale(data.axes.slice(0, firstBars));
commonScale.onchange = () => drawRanges(drawnAxes);
