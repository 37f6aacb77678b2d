// Counts in bins.
import { linearScale, logScale, plainAxis } from './axes.js';
import { el } from './dom.js';
import { number, quantity } from './format.js';
import { seriesColor } from './palette.js';
import { drawMark, mountPlot } from './plot.js';

/**
 * Returns { root, plot }. Bin i lies from edges[i] to edges[i + 1]. Marks are [{ value, label,
 * color }] on the x axis, which is logarithmic with log; logCounts keeps a thin tail in sight.
 */
export function histogram(options) {
  const { edges, counts, unit = '', marks = [], log, logCounts, height = 200 } = options;
  const { color = seriesColor(0), countLabel = 'count' } = options;
  const x = (log ? logScale : linearScale)(unit, marks.map((mark) => mark.value));
  const y = logCounts ? logScale('', [0.5]) : linearScale('', [0]);
  const wholeTicks = (plot, ticks) => ticks.map((t) => (Number.isInteger(t) ? number(t) : ''));
  const drawBars = (plot) => counts.forEach((n, i) => drawBar(plot, edges[i], edges[i + 1], n, color));
  const describe = (plot) => {
    const value = plot.posToVal(plot.cursor.left, 'x');
    const i = edges.findIndex((edge) => edge > value) - 1;
    return i >= 0 && [
      el('b', `${quantity(edges[i], unit, 3)} to ${quantity(edges[i + 1], unit, 3)}`),
      el('p', el('span', countLabel), el('span', number(counts[i]))),
    ];
  };
  return mountPlot({
    height,
    scales: { x: { time: false, ...x.scale }, y: y.scale },
    axes: [
      plainAxis({ ...x.axis, size: 28, space: 80 }),
      plainAxis({ ...y.axis, size: 48, label: countLabel, values: wholeTicks }),
    ],
    series: [{}, { paths: () => null, points: { show: false } }],
    cursor: { y: false, drag: { x: false }, points: { show: false } },
    hooks: { draw: [drawBars, (plot) => marks.forEach((mark) => drawMark(plot, 'x', mark))] },
  }, [edges, [...counts.map((count) => count || null), null]], describe);
}

function drawBar(plot, from, to, count, color) {
  if (count === 0) return;
  const [left, right] = [from, to].map((edge) => Math.round(plot.valToPos(edge, 'x', true)));
  const top = plot.valToPos(count, 'y', true);
  plot.ctx.fillStyle = color;
  plot.ctx.fillRect(left, top, Math.max(right - left - 1, 2), plot.bbox.top + plot.bbox.height - top);
}
