import { latest } from './api.js';
import { html, problem, show, svg } from './dom.js';
import { counted, visible } from './format.js';
import { go } from './route.js';
import { figure, indexTicks, numberTicks } from './ticks.js';

const HEIGHT = 230;
const MARGIN = { left: 68, right: 20, top: 10, bottom: 26 };
const FEW_POINTS = 80;

/** Widens a range that is a single value. */
function range(low, high, padding) {
  const room = high > low ? (high - low) * padding : Math.max(1, Math.abs(low) * 1e-9);
  return [low - room, high + room];
}

/** Splits the points where rows are missing for far longer than usual, so that no line suggests values there. */
function runsOf(points) {
  const gaps = points.slice(1).map((point, i) => point.x - points[i].x);
  const usual = [...gaps].sort((a, b) => a - b)[gaps.length >> 1];
  const runs = [];
  points.forEach((point, i) => (i === 0 || gaps[i - 1] > 20 * usual ? runs.push([point]) : runs.at(-1).push(point)));
  return runs;
}

function describe(point) {
  const values = point.count === 1
    ? String(point.min)
    : `mean ${figure(Number(point.mean), 7)}, from ${point.min} to ${point.max} in ${counted(point.count, 'row')}`;
  return `${point.at}: ${values}`;
}

/** One component of a series: a line of means, in a band from the least value to the greatest. Dragging zooms in. */
export class Chart {
  #fields;
  #buttons;
  #answer;
  #shown;
  #plot = html('div', { class: 'plot' });
  #readout = html('span', { class: 'readout faint' });
  #reset = html('button', { type: 'button', class: 'chip', onclick: () => go({ from: '', before: '', page: 1 }) }, 'Zoom out');
  #ask = latest('chart', (answer) => this.#draw(answer), (error) => this.#fail(error));

  constructor(item) {
    this.#fields = item.fields.filter((field) => field.numeric && !field.key).map((field) => field.name);
    this.#buttons = this.#fields.map((plot) => html('button', { type: 'button', class: 'chip', onclick: () => go({ plot }) }, visible(plot)));
    this.element = html('figure', { class: 'chart' }, html('figcaption', {}, this.#buttons, this.#readout, this.#reset), this.#plot);
    new ResizeObserver(() => this.#answer && this.#draw(this.#answer)).observe(this.#plot);
  }

  update(matching, plot, isRefresh) {
    const field = this.#fields.includes(plot) ? plot : this.#fields[0];
    this.#buttons.forEach((button, i) => button.setAttribute('aria-pressed', String(this.#fields[i] === field)));
    this.#reset.hidden = !matching.from && !matching.before;
    if (isRefresh || JSON.stringify({ ...matching, field }) !== JSON.stringify(this.#shown)) {
      this.#shown = { ...matching, field };
      this.#plot.setAttribute('aria-busy', 'true');
      this.#ask(this.#shown);
    }
  }

  /** The toolbar shows a mistake in the filter. */
  #fail(error) {
    this.#answer = undefined;
    this.#plot.setAttribute('aria-busy', 'false');
    show(this.#plot, !error.message.startsWith('At position') && problem(error));
  }

  #draw(answer) {
    const { points, axis } = answer;
    this.#answer = answer;
    this.#plot.setAttribute('aria-busy', 'false');
    show(this.#readout, points.length > 1 && `Drag to zoom${axis === 'utc' ? '. The axis is in UTC' : ''}`);
    if (points.length === 0) {
      show(this.#plot, html('p', { class: 'empty' }, 'There are no values to draw.'));
      return;
    }
    const width = Math.max(300, this.#plot.clientWidth);
    const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
    const [first, last] = range(points[0].x, points.at(-1).x, 0.004);
    const [low, high] = range(Math.min(...points.map((point) => point.min)), Math.max(...points.map((point) => point.max)), 0.05);
    const x = (value) => MARGIN.left + ((value - first) / (last - first)) * (right - MARGIN.left);
    const y = (value) => bottom - ((value - low) / (high - low)) * (bottom - MARGIN.top);
    const trace = (run, name) => run.map((point) => `${x(point.x).toFixed(1)} ${y(point[name]).toFixed(1)}`).join('L');
    const runs = runsOf(points);
    const picture = svg('svg', { width, height: HEIGHT, role: 'img', 'aria-label': `Chart of ${this.#shown.field}` },
      numberTicks(low, high, 6).map(({ value, label }) => [
        svg('path', { class: 'rule', d: `M${MARGIN.left} ${Math.round(y(value)) + 0.5}H${right}` }),
        svg('text', { class: 'across', x: MARGIN.left - 8, y: y(value) + 4 }, label.length > 9 ? value.toPrecision(4) : label),
      ]),
      indexTicks(axis, first, last, width / 130).map(({ value, label }) =>
        x(value) < width - 3.5 * label.length && svg('text', { class: 'along', x: x(value), y: HEIGHT - 7 }, label)),
      svg('path', { class: 'band', d: runs.map((run) => `M${trace(run, 'max')}L${trace([...run].reverse(), 'min')}z`).join('') }),
      svg('path', { class: 'line', d: runs.map((run) => `M${trace(run, 'mean')}h0`).join('') }),
      points.length <= FEW_POINTS && points.map((point) => svg('circle', { cx: x(point.x), cy: y(point.mean), r: 2.5 })));
    this.#follow(picture, points, points.map((point) => x(point.x)));
    show(this.#plot, picture);
  }

  #follow(picture, points, places) {
    const brush = svg('rect', { class: 'brush', y: MARGIN.top, height: HEIGHT - MARGIN.top - MARGIN.bottom, width: 0 });
    let anchor;
    const nearest = (event) => {
      const at = event.clientX - picture.getBoundingClientRect().left;
      return places.reduce((best, place, i) => (Math.abs(place - at) < Math.abs(places[best] - at) ? i : best), 0);
    };
    const span = (event) => [anchor ?? nearest(event), nearest(event)].sort((a, b) => a - b);
    picture.append(brush);
    picture.addEventListener('pointerdown', (event) => {
      anchor = nearest(event);
      picture.setPointerCapture(event.pointerId);
    });
    picture.addEventListener('pointermove', (event) => {
      const [start, end] = span(event);
      brush.setAttribute('x', places[start]);
      brush.setAttribute('width', Math.max(0.1, places[end] - places[start]));
      show(this.#readout, describe(points[nearest(event)]));
    });
    picture.addEventListener('pointerup', (event) => {
      const [start, end] = span(event);
      anchor = undefined;
      if (end === start) return;
      go({ from: start > 0 ? points[start].at : this.#shown.from, before: points[end + 1]?.at ?? this.#shown.before, page: 1 });
    });
    picture.addEventListener('pointerleave', () => brush.setAttribute('width', 0));
  }
}
