// Puts a uPlot into the page: it follows its container's width and the colour scheme.
import { el, fill, onResize } from './dom.js';
import { themeColor } from './palette.js';

/** describe(plot) gives the tooltip's content at the cursor, or nothing for no tooltip. */
export function mountPlot(options, data, describe) {
  const root = el('div.chart', { style: { height: `${options.height}px` } });
  const settings = { width: 600, padding: [10, 24, 0, 0], legend: { show: false }, ...options };
  const plot = new uPlot(settings, data, root);
  onResize(root, (width, height) => plot.setSize({ width, height }));
  root.addEventListener('themechange', () => plot.redraw(false, true));
  addTooltip(plot, describe);
  return { root, plot };
}

matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => {
  document.querySelectorAll('.chart').forEach((c) => c.dispatchEvent(new Event('themechange')));
});

function addTooltip(plot, describe) {
  const tip = el('div.tooltip', { hidden: true });
  plot.over.append(tip);
  plot.over.addEventListener('mouseleave', () => (tip.hidden = true));
  (plot.hooks.setCursor ??= []).push(() => {
    const { left, idx } = plot.cursor;
    const content = left >= 0 && idx != null && plot.over.matches(':hover') && describe(plot);
    tip.hidden = !content;
    if (content) {
      fill(tip, content);
      const flipped = left > plot.over.clientWidth / 2;
      tip.style.left = `${flipped ? left - tip.offsetWidth - 12 : left + 12}px`;
    }
  });
}

/** A dashed, labelled line across a plot, where axis 'x' or 'y' has a value. */
export function drawMark(plot, axis, { value, label, color = themeColor('fail') }) {
  const { ctx, bbox } = plot;
  const { min, max } = plot.scales[axis];
  if (!(value >= min && value <= max)) return;
  const at = plot.valToPos(value, axis, true);
  const pixel = devicePixelRatio;
  const [right, bottom] = [bbox.left + bbox.width, bbox.top + bbox.height];
  ctx.save();
  ctx.strokeStyle = ctx.fillStyle = color;
  ctx.lineWidth = pixel;
  ctx.setLineDash([5 * pixel, 4 * pixel]);
  ctx.beginPath();
  ctx.moveTo(...(axis === 'x' ? [at, bbox.top] : [bbox.left, at]));
  ctx.lineTo(...(axis === 'x' ? [at, bottom] : [right, at]));
  ctx.stroke();
  ctx.font = `500 ${11 * pixel}px Inter, system-ui, sans-serif`;
  ctx.textBaseline = 'bottom';
  const toTheRight = axis === 'x' && at < bbox.left + bbox.width / 2;
  ctx.textAlign = toTheRight ? 'left' : 'right';
  const x = axis === 'x' ? at + (toTheRight ? 5 : -5) * pixel : right - 5 * pixel;
  ctx.fillText(label, x, axis === 'x' ? bbox.top + 14 * pixel : at - 3 * pixel);
  ctx.restore();
}

/** Makes dragging zoom, and a double click reset, every plot that shares a Zoom. */
export function followZoom(plot, zoom) {
  (plot.hooks.setSelect ??= []).push(() => {
    const { left, width } = plot.select;
    if (width > 3) zoom.show(plot.posToVal(left, 'x'), plot.posToVal(left + width, 'x'));
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  });
  plot.over.addEventListener('dblclick', () => zoom.reset());
  zoom.onChange(({ range: [min, max] }) => plot.setScale('x', { min, max }));
}
