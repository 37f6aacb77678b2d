// Paths in a plane, with one scale on both axes.
import { el, onResize } from './dom.js';
import { number, prefixed } from './format.js';
import { faded, themeColor } from './palette.js';

const MARGIN = { left: 58, right: 12, top: 8, bottom: 38 };
const TICK_SPACE = 56;

/**
 * Returns { root, show(scene) }. Lengths are in metres, and the origin is always in view.
 *
 * scene.paths    [{ color, dim, points, dots, end }]; points are [x, y], with a gap where one is NaN;
 *                dots leaves them unjoined, and end marks the last
 * scene.targets  [{ color, dim, at }], drawn as crosses
 * scene.circles  [{ color, dim, at, radius }]
 */
export function planeChart({ xLabel, yLabel, height = 330 }) {
  const canvas = el('canvas', { style: { position: 'absolute', width: '100%', height: '100%' } });
  const root = el('div.chart.plane', { style: { height: `${height}px` } }, canvas);
  let scene = {};
  const draw = () => root.clientWidth > 0 && paint(canvas, root.clientWidth, height, scene, [xLabel, yLabel]);
  onResize(root, draw);
  root.addEventListener('themechange', draw);
  const show = (next) => {
    scene = next;
    draw();
  };
  return { root, show };
}

function paint(canvas, width, height, { paths = [], targets = [], circles = [] }, labels) {
  [canvas.width, canvas.height] = [width, height].map((side) => Math.round(side * devicePixelRatio));
  const ctx = canvas.getContext('2d');
  ctx.scale(devicePixelRatio, devicePixelRatio);
  const corners = circles.flatMap(({ at, radius }) => [-radius, radius].map((r) => at.map((v) => v + r)));
  const view = fit([...paths.flatMap((path) => path.points), ...targets.map(({ at }) => at), ...corners], width, height);
  drawAxes(ctx, view, labels);
  const inColor = ({ color, dim }) => (ctx.strokeStyle = ctx.fillStyle = faded(color, dim ? 0.12 : 1));
  ctx.lineWidth = 1.25;
  ctx.lineJoin = 'round';
  for (const path of paths) {
    inColor(path);
    drawPath(ctx, path, view);
  }
  for (const target of targets) {
    inColor({ ...target, color: themeColor('text') });
    const [x, y] = view.place(target.at);
    line(ctx, [x - 5, y], [x + 5, y]);
    line(ctx, [x, y - 5], [x, y + 5]);
  }
  ctx.setLineDash([5, 4]);
  for (const circle of circles) {
    inColor(circle);
    ctx.beginPath();
    ctx.arc(...view.place(circle.at), circle.radius * view.scale, 0, 2 * Math.PI);
    ctx.stroke();
  }
}

function isPoint(point) {
  return point.every(Number.isFinite);
}

function fit(points, width, height) {
  const [low, high] = [[0, 0], [0, 0]];
  for (const point of points.filter(isPoint)) {
    point.forEach((value, axis) => {
      low[axis] = Math.min(low[axis], value);
      high[axis] = Math.max(high[axis], value);
    });
  }
  const size = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom].map((s) => Math.max(s, 1));
  const scale = Math.min(...size.map((pixels, axis) => pixels / (1.12 * Math.max(high[axis] - low[axis], 1e-3))));
  const from = size.map((pixels, axis) => (low[axis] + high[axis] - pixels / scale) / 2);
  const to = size.map((pixels, axis) => from[axis] + pixels / scale);
  const place = ([x, y]) => [MARGIN.left + (x - from[0]) * scale, MARGIN.top + (to[1] - y) * scale];
  return { scale, from, to, place };
}

function drawAxes(ctx, { scale, from, to, place }, labels) {
  const decade = 10 ** Math.floor(Math.log10(TICK_SPACE / scale));
  const step = [1, 2, 5, 10].map((m) => m * decade).find((s) => s * scale >= 0.7 * TICK_SPACE);
  const shown = prefixed(Math.max(...[...from, ...to].map(Math.abs)), 'm');
  const [[left, bottom], [right, top]] = [place(from), place(to)];
  ctx.font = '11px Inter, system-ui, sans-serif';
  ctx.fillStyle = themeColor('muted');
  ctx.textBaseline = 'middle';
  for (const axis of [0, 1]) {
    ctx.textAlign = axis === 0 ? 'center' : 'right';
    for (let tick = Math.ceil(from[axis] / step); tick * step <= to[axis]; tick++) {
      const at = place([tick * step, tick * step])[axis];
      ctx.strokeStyle = tick === 0 ? faded(themeColor('muted'), 0.45) : themeColor('grid');
      line(ctx, ...(axis === 0 ? [[at, top], [at, bottom]] : [[left, at], [right, at]]));
      ctx.fillText(number((tick * step) / shown.factor), ...(axis === 0 ? [at, bottom + 11] : [left - 6, at]));
    }
  }
  ctx.textAlign = 'center';
  ctx.fillText(`${labels[0]} (${shown.unit})`, (left + right) / 2, bottom + 29);
  ctx.save();
  ctx.rotate(-Math.PI / 2);
  ctx.fillText(`${labels[1]} (${shown.unit})`, -(top + bottom) / 2, 8);
  ctx.restore();
}

function drawPath(ctx, { points, dots, end }, { place }) {
  ctx.beginPath();
  points.forEach((point, i) => {
    if (!isPoint(point)) return;
    const [x, y] = place(point);
    if (dots) ctx.fillRect(x - 0.9, y - 0.9, 1.8, 1.8);
    else if (i > 0 && isPoint(points[i - 1])) ctx.lineTo(x, y);
    else ctx.moveTo(x, y);
  });
  ctx.stroke();
  const last = end && points.findLast(isPoint);
  if (last) {
    ctx.beginPath();
    ctx.arc(...place(last), 3.5, 0, 2 * Math.PI);
    ctx.fill();
  }
}

function line(ctx, from, to) {
  ctx.beginPath();
  ctx.moveTo(...from);
  ctx.lineTo(...to);
  ctx.stroke();
}
