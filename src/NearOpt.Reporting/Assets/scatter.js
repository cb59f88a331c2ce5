// Any two axes against each other, with the hull of the plans that lie in the region.
function convexHull(points) {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const turnsLeft = (from, a, b) => (a[0] - from[0]) * (b[1] - from[1]) > (a[1] - from[1]) * (b[0] - from[0]);
  const chain = ordered => {
    const kept = [];
    for (const next of ordered) {
      while (kept.length >= 2 && !turnsLeft(kept.at(-2), kept.at(-1), next)) kept.pop();
      kept.push(next);
    }
    return kept;
  };
  return [...chain(sorted), ...chain(sorted.reverse()).slice(1)];
}

class Scatter {
  static objective = '-1';

  // More dots than this would hide each other at full size.
  static mostLargeDots = 200;

  selected = data.plans;

  constructor() {
    const axes = [...bySpread(data.axes), ...data.tracked];
    this.pickers = ['scatter-x', 'scatter-y'].map(byId);
    for (const [position, picker] of this.pickers.entries()) {
      picker.append(...axes.map(axis => html('option', { value: axis.index }, axis.name)));
      picker.append(html('option', { value: Scatter.objective }, 'Objective'));
      picker.selectedIndex = position;
      picker.onchange = () => this.draw();
    }
    byId(data.hasIntegers ? 'mixes-hint' : 'integers-hint').hidden = true;
  }

  static readerOf({ value }) {
    return value === Scatter.objective ? plan => plan.objective : plan => plan.values[value];
  }

  // A brush reports every move of the pointer, and one drawing per frame is enough.
  select(plans) {
    this.selected = plans;
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  draw() {
    const [x, y] = this.pickers.map(Scatter.readerOf);
    const [across, up] = this.pickers.map(picker => ({ title: picker.selectedOptions[0].textContent }));
    const hull = convexHull(plansInside.map(plan => [x(plan), y(plan)]));
    const kept = new Set(this.selected);
    const alternatives = data.plans.slice(1);
    const size = data.plans.length > Scatter.mostLargeDots ? 5 : 9;
    const nameOf = plan => (plan.id === 0 ? 'Optimum' : `Plan ${plan.id}`);
    const dots = (name, plans, marker) => ({
      name,
      marker,
      mode: 'markers',
      x: plans.map(x),
      y: plans.map(y),
      hoverinfo: 'text',
      text: plans.map(plan => `${nameOf(plan)}: ${show(x(plan))} across, ${show(y(plan))} up`),
    });
    const traces = [
      {
        name: 'hull of the plans found',
        mode: 'lines',
        x: hull.map(corner => corner[0]),
        y: hull.map(corner => corner[1]),
        fill: 'toself',
        fillcolor: 'rgba(33,102,172,0.10)',
        line: { color: colours.found, width: 1 },
        hoverinfo: 'skip',
      },
      dots(
        'not selected',
        alternatives.filter(plan => !kept.has(plan)),
        { color: '#b6c0cb', size },
      ),
      dots(
        'alternatives',
        alternatives.filter(plan => kept.has(plan)),
        { color: colours.found, size, opacity: 0.8 },
      ),
      dots('optimum', data.plans.slice(0, 1), { color: colours.optimum, size: 14, symbol: 'diamond' }),
    ];
    plot(byId('scatter'), traces, { xaxis: across, yaxis: up });
  }
}
