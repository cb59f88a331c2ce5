// The range bars: one row per axis, with its true range, the spread that was found and the optimum.
const firstBars = 20;

// An open end fades out over this share of the bar's other width.
const fadeShare = 0.25;

// Axes whose sizes are within this factor probably share a unit, and the smallest is still visible on one scale.
const likeSizeFactor = 30;

function roomFor(axis) {
  const ends = [axis.range?.min ?? 0, axis.range?.max ?? 0];
  const [least, most] = extent([0, axis.least, axis.most, optimumOf(axis), ...ends]);
  const fade = fadeShare * (most - least || 1);
  return [axis.openBelow ? least - fade : least, axis.openAbove ? most + fade : most];
}

function suitOneScale(axes) {
  const widths = axes.map(roomFor).map(([from, to]) => to - from);
  const [least, most] = extent(widths.filter(width => width > 0));
  return most <= likeSizeFactor * least;
}

function bar(axis, [from, to]) {
  const place = value => (100 * (value - from)) / (to - from || 1);
  const tick = (kind, value) => html('i', { class: kind, style: `left:${place(value)}%` });
  const band = (kind, least, most) =>
    html('i', { class: kind, style: `left:${place(least)}%;width:${place(most) - place(least)}%` });
  const rangeKind = ['true-range', axis.openBelow && 'open-below', axis.openAbove && 'open-above'];

  const parts = [tick('zero', 0)];
  if (axis.range) parts.push(band(rangeKind.filter(Boolean).join(' '), axis.range.min ?? from, axis.range.max ?? to));
  if (data.planCount > 1) parts.push(band('spread', axis.least, axis.most));
  parts.push(tick('best', optimumOf(axis)));
  return html('div', {}, parts);
}

const between = (least, most) => (least === most ? least : `${least} to ${most}`);

function rangeText({ range, openBelow, openAbove }) {
  if (!range && !openBelow && !openAbove) return 'not computed';
  if (!range) return between(openBelow ? '−∞' : '?', openAbove ? '∞' : '?');
  const ends = between(range.min == null ? '−∞' : show(range.min), range.max == null ? '∞' : show(range.max));
  return range.isExact ? ends : `${ends} or wider`;
}

function barColumns(axes) {
  const isCommon = byId('common-scale').checked && axes.length > 0;
  const common = extent(axes.flatMap(roomFor));
  const scale = isCommon
    ? `From ${show(common[0])} to ${show(common[1])}`
    : 'Each on its own scale; the grey line is 0';
  const hasRanges = data.axes.some(axis => axis.mark);
  const status = ({ mark }) => mark && html('span', { class: `mark ${mark.split(' ')[0]}` }, mark);
  return [
    { title: 'Axis', kind: 'text', cell: axis => breakable(axis.name) },
    hasRanges && { title: 'Status', kind: 'text', cell: status },
    { title: scale, kind: 'text track', cell: axis => bar(axis, isCommon ? common : roomFor(axis)) },
    { title: 'Optimum', cell: axis => show(optimumOf(axis)) },
    data.planCount > 1 && { title: 'Spread found', cell: axis => between(show(axis.least), show(axis.most)) },
    hasRanges && { title: 'True range', cell: rangeText },
  ].filter(Boolean);
}

function axisCountText(shown) {
  const text = shown ? `${show(shown)} of ${counted(data.axisCount, 'axis', 'axes')} shown` : 'No axis has such a name';
  if (data.axisCount === data.axes.length) return text;
  return `${text}. This page holds the ${show(data.axes.length)} widest, and the CSV files hold all`;
}

function drawBars(axes, limit = firstBars) {
  const shown = axes.slice(0, limit);
  const columns = barColumns(shown);
  const headings = columns.map(({ title, kind }) => html('th', { scope: 'col', class: kind }, title));
  const cellsOf = axis => columns.map(({ kind, cell }) => html('td', { class: kind }, cell(axis)));
  const rows = shown.map(axis => html('tr', {}, cellsOf(axis)));
  byId('bars').replaceChildren(table(headings, rows));
  byId('range-legend').hidden = !data.axes.some(axis => axis.range);
  byId('spread-legend').hidden = data.planCount === 1;
  byId('axis-count').textContent = axisCountText(shown.length);
  offerMore(byId('more-bars'), shown.length, axes.length, 'axes', () => drawBars(axes, Infinity));
}
