// A grid of small charts, one for each axis.
import { clearCharts, drawChart } from 'shared/chart.js';
import { breakable, html } from 'shared/dom.js';
import { show } from 'shared/format.js';

// Each takes some hundredths of a second to draw, and this many fill a screen.
const firstPanels = 12;

/**
 * @template {{ name: string }} Item
 * @param {HTMLElement} container @param {Item[]} items @param {(item: Item) => Panel} panelOf
 */
export function drawPanels(container, items, panelOf, limit = firstPanels) {
  const shown = items.slice(0, limit).map(item => ({ item, node: html('div', { class: 'chart' }), ...panelOf(item) }));
  const frames = shown.map(({ item, words, node }) =>
    html('div', {}, html('h3', {}, breakable(item.name)), words && html('p', { class: 'hint' }, words), node),
  );
  clearCharts(container);
  container.append(html('div', { class: 'panels' }, frames));
  for (const { node, title, traces, layout } of shown) drawChart(node, title, traces, { showlegend: false, ...layout });
  if (shown.length === items.length) return;

  const more = html('button', { type: 'button' }, `Show ${Math.min(firstPanels, items.length - limit)} more`);
  more.onclick = () => {
    drawPanels(container, items, panelOf, limit + firstPanels);
    container.querySelectorAll('.panels > div')[limit].querySelector('button')?.focus();
  };
  container.append(html('p', { class: 'hint' }, `${shown.length} of ${show(items.length)} axes are drawn. `, more));
}
