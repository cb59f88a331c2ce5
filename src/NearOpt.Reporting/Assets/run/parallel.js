// Parallel coordinates with brushing. They are plain SVG: plotly's need WebGL, which remote desktops often lack.
import { choice, limitOn, setLimit, unlimited } from 'run/choice.js';
import { data, noiseAt } from 'run/data.js';
import { kindOf } from 'run/plan.js';
import { byId, svg } from 'shared/dom.js';
import { show } from 'shared/format.js';
import { extent } from 'shared/lists.js';

// In pixels. A column needs room for a title of some ten letters a line, and a grip is as wide as a fingertip.
const [top, bottom, leastSpacing, gripWidth, letterWidth] = [76, 376, 96, 44, 9];
const mostTitleLines = 3;

// A pointer that moves less than this many pixels has clicked.
const shortestDrag = 3;

export class ParallelCoordinates {
  /** @type {Scale[]} */ #scales = [];
  /** @type {Map<Plan, SVGElement>} */ #lines = new Map();
  #overlay = svg('g');

  /** @param {Quantity[]} shown */
  draw(shown) {
    const container = byId('parallel');
    const width = Math.max(container.clientWidth, leastSpacing * shown.length);
    const spacing = width / shown.length;
    this.#scales = shown.map((quantity, k) => scaleOf(quantity, spacing * (k + 0.5)));
    this.#lines = new Map(data.plans.map(plan => [plan, this.#lineOf(plan)]));

    // Many lines are drawn fainter, so that where they crowd still shows.
    const opacity = Math.min(0.6, 3 / Math.sqrt(data.plans.length));
    const attributes = {
      viewBox: `0 0 ${width} ${bottom + 26}`,
      role: 'img',
      'aria-label': 'Parallel coordinates of the plans. The fields and the table below do the same without it.',
      style: `--opacity:${opacity};min-width:${leastSpacing * shown.length}px`,
    };
    const optimumOnTop = [...this.#lines.values()].reverse();
    const axes = this.#scales.map(scale => axisOf(scale, Math.floor(spacing / letterWidth)));
    container.replaceChildren(svg('svg', attributes, optimumOnTop, axes, this.#overlay));
  }

  /** @param {Plan[]} selected @param {Mix | null} mix */
  update(selected, mix) {
    const kept = new Set(selected);
    this.#lines.forEach((line, plan) => line.classList.toggle('dimmed', !kept.has(plan)));
    this.#overlay.replaceChildren(...(mix ? [this.#lineOf(mix)] : []), ...this.#scales.flatMap(brushOn));
  }

  /** @param {Plan} plan @param {boolean} isPointed */
  point(plan, isPointed) {
    this.#lines.get(plan)?.classList.toggle('pointed', isPointed);
  }

  /** @param {Plan} plan */
  #lineOf(plan) {
    const points = this.#scales.map(({ x, y, quantity }) => `${x},${y(quantity.value(plan)).toFixed(1)}`);
    return svg('polyline', { class: kindOf(plan), points: points.join(' ') });
  }
}

/** @param {Quantity} quantity @param {number} x @returns {Scale} */
function scaleOf(quantity, x) {
  const [least, most] = extent(data.plans.map(quantity.value));
  const isFlat = most - least <= noiseAt(most);

  /** @param {number} value */
  const shareOf = value => (isFlat ? 0.5 : Math.min(1, Math.max(0, (value - least) / (most - least))));
  return { quantity, x, least, most: isFlat ? least : most, y: value => bottom - shareOf(value) * (bottom - top) };
}

/** @param {Scale} scale @param {number} letters */
function axisOf(scale, letters) {
  const { quantity, x, least, most } = scale;
  const lines = wrap(quantity.title, letters, mostTitleLines);
  const title = lines.map((line, k) => svg('tspan', { x, y: top - 28 - 15 * (lines.length - 1 - k) }, line));
  const place = { x: x - gripWidth / 2, y: top - 12, width: gripWidth, height: bottom - top + 24 };
  const grip = svg('rect', { class: 'grip', 'data-axis': quantity.title, ...place });
  if (most > least) listen(grip, scale);
  return svg(
    'g',
    {},
    svg('text', { class: 'title' }, svg('title', {}, quantity.title), title),
    svg('text', { x, y: top - 8 }, show(most)),
    svg('text', { x, y: bottom + 18 }, show(least)),
    svg('line', { x1: x, x2: x, y1: top, y2: bottom }),
    grip,
  );
}

/** @param {Scale} scale */
function brushOn({ quantity, x, y }) {
  if (!choice.limits.has(quantity)) return [];
  const [least, most] = limitOn(quantity);
  return [svg('rect', { class: 'brush', x: x - 9, y: y(most), width: 18, height: Math.max(2, y(least) - y(most)) })];
}

/**
 * A round number, since a drag is no finer than a pixel. Past the end of the axis there is no limit.
 * @param {Scale} scale @param {number} height
 */
function valueAt({ least, most }, height) {
  if (height <= top) return Infinity;
  if (height >= bottom) return -Infinity;
  const perPixel = (most - least) / (bottom - top);
  const step = 10 ** Math.floor(Math.log10(perPixel));
  return Number((step * Math.round((least + (bottom - height) * perPixel) / step)).toPrecision(12));
}

/** @param {SVGRectElement} grip @param {Scale} scale */
function listen(grip, scale) {
  /** @param {PointerEvent} event */
  const heightOf = event =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(grip.getScreenCTM()?.inverse()).y;
  grip.onpointerdown = down => {
    const start = heightOf(down);
    grip.setPointerCapture(down.pointerId);
    grip.onpointermove = grip.onpointerup = event => {
      const end = heightOf(event);
      const isClick = Math.abs(end - start) < shortestDrag;

      // A finger that pans the chart sideways starts out like a click, and must not lift the limit.
      if (isClick && event.type !== 'pointerup') return;
      setLimit(scale.quantity, isClick ? unlimited : extent([valueAt(scale, start), valueAt(scale, end)]));
    };
  };
  grip.onlostpointercapture = () => (grip.onpointermove = grip.onpointerup = null);
}

/**
 * Breaks after punctuation where it can. The end of a name tells most, so a name that is too long loses its middle.
 * @param {string} text @param {number} letters @param {number} most
 */
function wrap(text, letters, most) {
  /** @type {string[]} */
  const lines = [];
  const words = text.split(/(?<=[,[_ ]|\S\()/);
  const lineFull = new RegExp(`.{1,${letters}}`, 'gsu');
  for (const part of words.flatMap(word => word.match(lineFull) ?? [])) {
    if (lines.length && lines[lines.length - 1].length + part.length <= letters) lines[lines.length - 1] += part;
    else lines.push(part);
  }
  return lines.length <= most ? lines : [`${lines[0].slice(0, letters - 1)}…`, ...lines.slice(1 - most)];
}
