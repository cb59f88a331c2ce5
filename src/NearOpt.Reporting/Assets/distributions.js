// For an even sample, a histogram of each axis. The optimum is no part of the sample, and only marked.
class Distributions {
  static mostPanels = 12;
  static mostBins = 24;

  // The text gives the span that leaves out this share of the plans at either end.
  static tailShare = 0.05;

  constructor(axes) {
    this.varying = bySpread(axes.filter(axis => axis.varies));
    this.axes = this.varying.slice(0, Distributions.mostPanels);
  }

  draw() {
    const container = byId('distributions');
    container.querySelectorAll('.chart').forEach(node => Plotly.purge(node));
    const panels = this.axes.map(axis => {
      const values = data.plans.slice(1).map(plan => plan.values[axis.index]);
      return { axis, values: values.sort((a, b) => a - b), node: html('div', { class: 'chart' }) };
    });
    container.replaceChildren(...panels.map(Distributions.frameOf));
    panels.forEach(Distributions.drawPanel);
    byId('distributions-hint').textContent = axesLeftOut(this.varying.length, this.axes.length);
  }

  static frameOf({ axis, values, node }) {
    const quantile = share => show(values[Math.round(share * (values.length - 1))]);
    const span = between(quantile(Distributions.tailShare), quantile(1 - Distributions.tailShare));
    const words = html('p', { class: 'hint' }, `Median ${quantile(0.5)}; 9 in 10 have ${span}`);
    return html('div', {}, html('h3', {}, breakable(axis.name)), words, node);
  }

  static drawPanel({ axis, values, node }) {
    const bins = Math.min(Distributions.mostBins, Math.ceil(Math.sqrt(values.length)));
    const size = (axis.most - axis.least) / bins;
    const counts = Array(bins).fill(0);
    for (const value of values) counts[Math.min(bins - 1, Math.floor((value - axis.least) / size))]++;

    const edge = bin => axis.least + bin * size;
    const bars = {
      type: 'bar',
      x: counts.map((_, bin) => edge(bin + 0.5)),
      y: counts.map(count => count / values.length),
      hovertext: counts.map(
        (count, bin) => `${counted(count, 'plan')} from ${show(edge(bin))} to ${show(edge(bin + 1))}`,
      ),
      hoverinfo: 'text',
      marker: { color: colours.found },
    };
    const best = optimumOf(axis);
    const mark = {
      type: 'line',
      x0: best,
      x1: best,
      yref: 'paper',
      y0: 0,
      y1: 1,
      line: { color: colours.optimum, width: 3 },
    };
    const layout = {
      bargap: 0.05,
      shapes: [mark],
      xaxis: { fixedrange: true },
      yaxis: { tickformat: '.0%', fixedrange: true },
    };
    plot(node, [bars], layout, false);
  }
}
