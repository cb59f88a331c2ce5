// Parallel coordinates with brushing. They are plain SVG: plotly's need WebGL, which remote desktops often lack.
class ParallelCoordinates {
  static width = 1112;
  static top = 76;
  static bottom = 376;

  static letterWidth = 9.4;
  static mostTitleLines = 3;

  // A pointer that moves less than this many units has clicked.
  static shortestDrag = 3;

  brushes = new Map();
  lines = new Map();

  constructor(container, plans, onBrush) {
    this.container = container;
    this.plans = plans;
    this.onBrush = onBrush;
  }

  // A column has a title, value(plan) and show(value). A brush on a column that is no longer drawn goes with it.
  draw(columns) {
    const { width, bottom, letterWidth } = ParallelCoordinates;
    const spacing = width / columns.length;
    const scales = columns.map((column, k) => this.scaleOf(column, spacing * (k + 0.5)));
    this.columns = columns;
    this.brushes = new Map([...this.brushes].filter(([column]) => columns.includes(column)));
    this.lines = new Map(this.plans.map(plan => [plan, ParallelCoordinates.lineOf(plan, scales)]));

    // Many lines are drawn fainter, so that where they crowd still shows.
    const opacity = Math.min(0.6, 3 / Math.sqrt(this.plans.length));
    const attributes = {
      viewBox: `0 0 ${width} ${bottom + 26}`,
      role: 'img',
      'aria-label': 'Parallel coordinates of the plans. The table below holds the same figures.',
      style: `--opacity:${opacity}`,
    };
    const optimumOnTop = [...this.lines.values()].reverse();
    const axes = scales.map(scale => this.axisOf(scale, Math.floor(spacing / letterWidth)));
    this.container.replaceChildren(svg('svg', attributes, optimumOnTop, axes));
  }

  static lineOf(plan, scales) {
    const points = scales.map(({ x, y, column }) => `${x},${y(column.value(plan)).toFixed(1)}`);
    return svg('polyline', { class: plan.id === 0 ? 'optimum' : null, points: points.join(' ') });
  }

  selected() {
    const passes = (plan, [column, [least, most]]) => column.value(plan) >= least && column.value(plan) <= most;
    return this.plans.filter(plan => [...this.brushes].every(brush => passes(plan, brush)));
  }

  dimAllBut(plans) {
    const kept = new Set(plans);
    this.lines.forEach((line, plan) => line.classList.toggle('dimmed', !kept.has(plan)));
  }

  point(plan, isOn) {
    this.lines.get(plan).classList.toggle('pointed', isOn);
  }

  clear() {
    this.brushes.clear();
    this.draw(this.columns);
    this.onBrush();
  }

  scaleOf(column, x) {
    const { top, bottom } = ParallelCoordinates;
    const [least, most] = extent(this.plans.map(column.value));
    const isFlat = most - least <= noiseAt(most);
    const y = value => (isFlat ? (top + bottom) / 2 : bottom - ((bottom - top) * (value - least)) / (most - least));

    // The ends are exact, so that a brush dragged past one keeps the plans that lie on it.
    const value = height => {
      if (height <= top) return most;
      if (height >= bottom) return least;
      return least + ((most - least) * (bottom - height)) / (bottom - top);
    };
    return { column, x, least, most, isFlat, y, value };
  }

  axisOf(scale, letters) {
    const { top, bottom, mostTitleLines } = ParallelCoordinates;
    const { column, x } = scale;
    const lines = wrap(column.title, letters, mostTitleLines);
    const title = lines.map((line, k) => svg('tspan', { x, y: top - 28 - 15 * (lines.length - 1 - k) }, line));
    const brush = svg('g');
    const grip = svg('rect', {
      class: 'grip',
      x: x - 18,
      y: top - 8,
      width: 36,
      height: bottom - top + 16,
      'data-axis': column.title,
    });
    const drawBrush = () => brush.replaceChildren(...this.brushOn(scale));
    if (!scale.isFlat) this.listen(grip, scale, drawBrush);
    drawBrush();
    return svg(
      'g',
      {},
      svg('text', { class: 'title' }, svg('title', {}, column.title), title),
      svg('text', { x, y: top - 8 }, column.show(scale.most)),
      svg('text', { x, y: bottom + 18 }, column.show(scale.least)),
      svg('line', { x1: x, x2: x, y1: top, y2: bottom }),
      grip,
      brush,
    );
  }

  brushOn({ column, x, y }) {
    if (!this.brushes.has(column)) return [];
    const [least, most] = this.brushes.get(column);
    return [
      svg('rect', { class: 'brush', x: x - 9, y: y(most), width: 18, height: Math.max(2, y(least) - y(most)) }),
      svg('text', { class: 'bound', x, y: y(most) - 8 }, column.show(most)),
      svg('text', { class: 'bound', x, y: y(least) + 18 }, column.show(least)),
    ];
  }

  listen(grip, scale, drawBrush) {
    const heightOf = event =>
      new DOMPoint(event.clientX, event.clientY).matrixTransform(grip.getScreenCTM().inverse()).y;
    grip.onpointerdown = down => {
      const start = heightOf(down);
      grip.setPointerCapture(down.pointerId);
      grip.onpointermove = event => {
        const end = heightOf(event);
        if (Math.abs(end - start) < ParallelCoordinates.shortestDrag) this.brushes.delete(scale.column);
        else this.brushes.set(scale.column, extent([scale.value(start), scale.value(end)]));
        drawBrush();
        this.onBrush();
      };
      grip.onpointerup = event => grip.onpointermove?.(event);
      grip.onlostpointercapture = () => {
        grip.onpointermove = null;
      };
    };
  }
}

// Breaks after punctuation where it can. The end of a name tells most, so a name that is too long loses its middle.
function wrap(text, letters, most) {
  const lines = [];
  const words = text.split(/(?<=[,([_ ])/);
  const lineFull = new RegExp(`.{1,${letters}}`, 'gsu');
  for (const part of words.flatMap(word => word.match(lineFull) ?? [])) {
    if (lines.length && lines.at(-1).length + part.length <= letters) lines[lines.length - 1] += part;
    else lines.push(part);
  }
  return lines.length <= most ? lines : [`${lines[0].slice(0, letters - 1)}…`, ...lines.slice(1 - most)];
}
