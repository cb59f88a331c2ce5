// Names come from users' files. They reach the page as text nodes only, and plotly through plotText only.
const data = JSON.parse(document.getElementById('data').textContent);
const byId = id => document.getElementById(id);
const pageStyle = getComputedStyle(document.documentElement);
const colourNames = ['ink', 'muted', 'line', 'found', 'range', 'optimum'];
const colours = Object.fromEntries(colourNames.map(name => [name, pageStyle.getPropertyValue(`--${name}`).trim()]));

// The verifier lets a value be off by this share of its size, so a smaller difference means nothing.
const noiseShare = 1e-6;
const noiseAt = value => noiseShare * Math.abs(value);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(child => child != null));
  return node;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
const table = (headings, rows) =>
  html('table', {}, html('thead', {}, html('tr', {}, headings)), html('tbody', {}, rows));

const wholeFormat = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const significantFormat = digits => new Intl.NumberFormat('en-US', { maximumSignificantDigits: digits });
const formatsByDigits = { 3: significantFormat(3), 4: significantFormat(4), 7: significantFormat(7) };

// Outside these sizes a reader would have to count zeros.
const smallestPlain = 1e-4;
const largestPlain = 1e15;

function show(value, digits = 4) {
  if (value == null) return '–';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < smallestPlain || size >= largestPlain) return value.toExponential(2);
  return (size >= 10 ** (digits - 1) ? wholeFormat : formatsByDigits[digits]).format(value);
}

// Objectives differ by a few percent at most, so they need more digits.
const showObjective = value => show(value, 7);
const percent = share => (share == null ? '–' : `${(100 * share).toFixed(1)}%`);
const counted = (count, one, many = `${one}s`) => `${show(count)} ${count === 1 ? one : many}`;
const mean = values => values.reduce((sum, value) => sum + value, 0) / values.length;
const distinct = values => [...new Set(values)];
const matcher = input => name => name.toLowerCase().includes(input.value.trim().toLowerCase());

function extent(values) {
  let least = Infinity;
  let most = -Infinity;
  for (const value of values) {
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return [least, most];
}

// Real names are long and have no spaces, so they may break after punctuation.
function breakable(name) {
  const longestUnbroken = 16;
  if (name.length <= longestUnbroken) return [name];
  return name.split(/(?<=[,([])/).flatMap(part => [part, html('wbr')]);
}

// plotly reads tags in its labels.
const plotText = text => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

// From 0 to 100%, with room for a marker at the top.
const shareAxis = { range: [0, 1.03], tickformat: '.0%' };

function plot(node, traces, { xaxis, yaxis, ...layout }, hasTools = true) {
  const axis = ({ title, ...own } = {}) => ({
    gridcolor: '#edf1f5',
    zerolinecolor: colours.line,
    automargin: true,
    exponentformat: 'power',
    minexponent: 9,
    separatethousands: true,
    title: { text: plotText(title ?? ''), standoff: 10, font: { size: 13 } },
    ...own,
  });
  const wholeLayout = {
    font: { family: getComputedStyle(document.body).fontFamily, size: 13, color: colours.ink },
    margin: { l: 10, r: 16, t: 10, b: 10 },
    hovermode: 'closest',
    legend: { orientation: 'h', x: 0, y: 1, yanchor: 'bottom' },
    xaxis: axis(xaxis),
    yaxis: axis(yaxis),
    ...layout,
  };
  Plotly.react(node, traces, wholeLayout, {
    responsive: true,
    displayModeBar: hasTools && 'hover',
    displaylogo: false,
    modeBarButtons: [['toImage', 'resetScale2d']],
  });
}

// Shows a button under a list that was cut short.
function offerMore(button, shown, total, noun, onClick) {
  button.hidden = shown >= total;
  button.textContent = `Show all ${show(total)} ${noun}`;
  button.onclick = onClick;
}
