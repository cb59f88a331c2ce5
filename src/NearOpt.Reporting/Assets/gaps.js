// Each axis's least and most against the gap. Runs on the same region pool what they know of it.
class GapPanels {
  static mostPanels = 9;

  constructor(runs) {
    const keyOf = run => `${run.problem} ${run.isGapAbsolute}`;
    const groups = distinct(runs.map(keyOf)).map(key => runs.filter(run => keyOf(run) === key));
    this.problems = groups.filter(group => distinct(group.map(run => run.gap)).length > 1);
    byId('gaps-section').hidden = this.problems.length === 0;
    byId('problem-controls').hidden = this.problems.length < 2;
    byId('problem').append(...this.problems.map(group => html('option', {}, group[0].folder)));
    byId('filter').oninput = byId('problem').onchange = () => this.draw();
  }

  draw() {
    if (!this.problems.length) return;
    const runs = [...this.problems[byId('problem').selectedIndex]].sort((a, b) => b.gap - a.gap);
    const all = distinct(runs.flatMap(run => run.axes.map(axis => axis.key)));
    const names = all.filter(matcher(byId('filter'))).slice(0, GapPanels.mostPanels);
    const total = counted(all.length, 'axis', 'axes');
    byId('axis-count').textContent = `${names.length} of ${total} shown, the widest first`;
    byId('gaps')
      .querySelectorAll('.chart')
      .forEach(node => Plotly.purge(node));
    const panels = names.map(name => ({
      name,
      node: html('div', { class: 'chart' }),
      steps: GapPanels.stepsOf(runs, name),
    }));
    byId('gaps').replaceChildren(...panels.map(GapPanels.frameOf));
    panels.forEach(({ node, steps }) => GapPanels.drawPanel(node, steps, runs[0].isGapAbsolute));
    byId('gaps-hint').textContent = panels.every(panel => panel.steps.every(step => step.isRange))
      ? 'Each band is an axis’s true range over every plan within the gap. ' +
        'Where it reaches zero, the axis has become optional.'
      : 'A solid band is an axis’s true range. A dotted band is only the spread of the plans that were found, ' +
        'and the true range may be wider: "ranges": true computes it.';
  }

  static isClosed(steps) {
    return steps.every(step => step.min != null && step.max != null);
  }

  static frameOf({ name, node, steps }) {
    const heading = html('h3', {}, breakable(name), GapPanels.isClosed(steps) ? null : ' (open)');
    return html('div', {}, heading, node);
  }

  static stepsOf(runs, name) {
    const extentIn = run => run.axes.find(axis => axis.key === name)?.value;
    const gaps = distinct(runs.map(run => run.gap)).reverse();
    return gaps.flatMap(gap => {
      const extents = runs
        .filter(run => run.gap === gap)
        .map(extentIn)
        .filter(Boolean);
      return extents.length ? [{ gap, ...GapPanels.pool(extents) }] : [];
    });
  }

  // A true range if some run has it, and otherwise all that the runs found. A missing end is open.
  static pool(extents) {
    const furthest = (ends, pick) => (ends.some(end => end == null) ? null : pick(...ends));
    const mins = extents.map(known => known.min);
    const maxes = extents.map(known => known.max);
    const found = { min: furthest(mins, Math.min), max: furthest(maxes, Math.max), isRange: false };
    return extents.find(known => known.isRange) ?? found;
  }

  static drawPanel(node, steps, isAbsolute) {
    const labels = steps.map(step => (isAbsolute ? show(step.gap) : `${show(100 * step.gap)}%`));
    const edge = (end, word) => ({
      mode: 'lines+markers',
      cliponaxis: false,
      x: steps.map(step => step.gap),
      y: steps.map(step => step[end] ?? null),
      hoverinfo: 'text',
      text: steps.map((step, k) => `${word} ${show(step[end])} at a gap of ${labels[k]}`),
      line: { color: colours.found, dash: steps.every(step => step.isRange) ? 'solid' : 'dot' },
    });
    const band = { fill: GapPanels.isClosed(steps) ? 'tonexty' : 'none', fillcolor: colours.range };
    const layout = {
      showlegend: false,
      xaxis: {
        title: 'Gap',
        tickvals: steps.map(step => step.gap),
        ticktext: labels,
        zeroline: false,
        fixedrange: true,
      },
      yaxis: { rangemode: 'tozero', fixedrange: true },
    };
    plot(node, [edge('min', 'least'), { ...edge('max', 'most'), ...band }], layout, false);
  }
}
