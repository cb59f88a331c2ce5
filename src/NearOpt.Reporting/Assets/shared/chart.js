// Charts by plotly. Their colours show on light and on dark, and the style sheet recolours their text and grid.
import { fill } from 'shared/dom.js';
import { plotText } from 'shared/format.js';
import { imageButtons, toolRow } from 'shared/save.js';

export const paints = {
  found: '#2f7ac6',
  optimum: '#d9560b',
  mix: '#1b9e77',
  grey: '#7a8794',
  faint: '#7a879466',
  band: '#2f7ac638',
};
export const palette = [
  '#2f7ac6',
  '#d9560b',
  '#1b9e77',
  '#9a5fc0',
  '#d1408f',
  '#a6761d',
  '#17a2c4',
  '#7a8794',
  '#7a9a01',
];

// From 0 to 100%, with room for a marker at the top.
export const shareAxis = { range: [0, 1.03], tickformat: '.0%' };

/** @param {Settings} [axis] */
const styledAxis = ({ title, ...own } = {}) => ({
  gridcolor: '#e4e9ef',
  zerolinecolor: '#c3ccd6',
  automargin: true,
  exponentformat: 'power',
  minexponent: 9,
  separatethousands: true,
  fixedrange: true,
  title: { text: plotText(title ?? ''), standoff: 10, font: { size: 13 } },
  ...own,
});

/** @param {Settings[]} traces @param {Settings} layout @returns {Figure} */
export const figure = (traces, { xaxis, yaxis, ...own }) => ({
  traces,
  layout: {
    font: { family: 'system-ui, Arial, sans-serif', size: 13, color: '#1c2733' },
    paper_bgcolor: '#fff0',
    plot_bgcolor: '#fff0',
    margin: { l: 10, r: 16, t: 10, b: 10 },
    hovermode: 'closest',
    dragmode: false,
    legend: { orientation: 'h', x: 0, y: 1, yanchor: 'bottom' },
    xaxis: styledAxis(xaxis),
    yaxis: styledAxis(yaxis),
    ...own,
  },
});

/**
 * Draws a chart, or draws it anew, with the buttons that save it.
 * @param {HTMLElement} node @param {string} title @param {Settings[]} traces @param {Settings} layout
 */
export function drawChart(node, title, traces, layout) {
  fill(node, { role: 'img', 'aria-label': title }, []);
  if (node.nextElementSibling?.matches('.tools')) node.nextElementSibling.remove();
  node.after(toolRow(imageButtons(title, () => figure(traces, layout))));
  Plotly.react(node, traces, figure(traces, layout).layout, { responsive: true, displayModeBar: false });
}

/** @param {HTMLElement} container */
export function clearCharts(container) {
  container.querySelectorAll('.chart').forEach(node => Plotly.purge(node));
  container.replaceChildren();
}

// Paper is narrower than a screen, and without a view box a chart would be cut off in place of shrinking.
addEventListener('beforeprint', () => {
  for (const layer of document.querySelectorAll('.main-svg')) {
    layer.setAttribute('viewBox', `0 0 ${layer.getAttribute('width')} ${layer.getAttribute('height')}`);
  }
});
addEventListener('afterprint', () => {
  for (const layer of document.querySelectorAll('.main-svg')) layer.removeAttribute('viewBox');
});
