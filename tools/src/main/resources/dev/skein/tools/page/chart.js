// Lines or points against a shared x axis.
import { linearScale, logScale, plainAxis, signedLogScale } from './axes.js';
import { el } from './dom.js';
import { number, quantity } from './format.js';
import { swatch } from './layout.js';
import { faded } from './palette.js';
import { drawMark, followZoom, mountPlot } from './plot.js';
import { Zoom } from './zoom.js';

const MOST_IN_TOOLTIP = 8;
const PAUSES_IN_A_GAP = 3;

/**
 * Returns { root, plot, update(x, valuesOfEachSeries) }.
 *
 * x         rising numbers
 * series    [{ label, color, values, dots, area, sparse }]; dots draws points (true, or their size in
 *           pixels), area shades down to zero, and sparse joins values that are fewer than x's
 * unit      of y; xUnit and xLabel are those of x
 * log       true, or a threshold for a scale that is logarithmic on both sides of zero
 * marks     [{ value, label, color }], lines across at values of y
 * zoom      a Zoom, to zoom with other charts
 * underlay  draws behind the series, given the plot
 */
export function lineChart(options) {
  const { x, series, unit = '', xUnit = 's', xLabel, log, marks = [], height = 230 } = options;
  const zoom = options.zoom ?? new Zoom(x[0], x.at(-1));
  const y = yScale(log, unit, marks.map((mark) => mark.value));
  const withUnit = (value) => `${number(value, 9)} ${xUnit}`.trim();
  const plottable = (value) => (Number.isFinite(value) && (log !== true || value > 0) ? value : null);
  const dataOf = (xs, columns) => [xs, ...columns.map((values, i) => {
    const points = Array.from(values, plottable);
    return series[i].sparse ? bridged(points) : points;
  })];
  const { root, plot } = mountPlot({
    height,
    scales: { x: { time: false, range: () => zoom.range }, y: y.scale },
    axes: [
      plainAxis({ size: 28, space: 80, label: xLabel, values: (p, ticks) => ticks.map(withUnit) }),
      plainAxis({ size: 76, ...y.axis }),
    ],
    series: [{}, ...series.map((one) => style(one, series.length))],
    focus: { alpha: 0.1 },
    cursor: { hover: { skip: [undefined] }, y: false, drag: { setScale: false }, points: { show: false } },
    hooks: {
      drawAxes: options.underlay ? [options.underlay] : [],
      draw: [(p) => marks.forEach((mark) => drawMark(p, 'y', mark))],
    },
  }, dataOf(x, series.map((one) => one.values)), (p) => readings(p, series, unit, withUnit));
  followZoom(plot, zoom);
  return { root, plot, update: (xs, columns) => plot.setData(dataOf(xs, columns)) };
}

function yScale(log, unit, include) {
  if (!log) return linearScale(unit, include);
  return log === true ? logScale(unit, include) : signedLogScale(unit, log, include);
}

/** uPlot draws across undefined and breaks at null, so only a pause well above the usual stays a gap. */
function bridged(points) {
  const present = [...points.keys()].filter((i) => points[i] !== null);
  const pauses = Int32Array.from(present.slice(1), (at, i) => at - present[i]);
  const longest = PAUSES_IN_A_GAP * pauses.toSorted()[pauses.length >> 1];
  pauses.forEach((pause, i) => pause <= longest && points.fill(undefined, present[i] + 1, present[i + 1]));
  return points;
}

/** The values with a gap on each side, which no line would show. */
function isolated(plot, series) {
  const points = plot.data[series];
  const isGap = (i) => i < 0 || i >= points.length || points[i] === null;
  const lone = [...points.keys()].filter((i) => points[i] != null && isGap(i - 1) && isGap(i + 1));
  return lone.length > 0 ? lone : null;
}

function style({ color, dots, area, sparse }, count) {
  if (dots) {
    const points = { show: true, size: dots === true ? 5 : dots, width: 0, fill: color };
    return { stroke: color, paths: () => null, points };
  }
  return {
    stroke: area ? faded(color, 0.7) : color,
    fill: area ? faded(color, 0.16) : undefined,
    fillTo: 0,
    pxAlign: false,
    width: area || count > 12 ? 1 : 1.25,
    points: { show: false, ...(sparse && { filter: isolated, size: 5, width: 0, fill: color }) },
  };
}

/** The values under the cursor; of many series, those nearest to it. */
function readings(plot, series, unit, xText) {
  const { idx, idxs, top } = plot.cursor;
  const distance = ({ value }) => Math.abs(plot.valToPos(value, 'y') - top);
  const present = series
    .map((one, i) => ({ ...one, value: plot.data[i + 1][idxs[i + 1] ?? idx] }))
    .filter(({ value, label }) => value != null && label);
  if (present.length > MOST_IN_TOOLTIP) present.sort((a, b) => distance(a) - distance(b));
  const row = (one) => el('p', swatch(one), el('span', quantity(one.value, unit)));
  return present.length > 0 && [el('b', xText(plot.data[0][idxs.slice(1).find((at) => at != null) ?? idx])), present.slice(0, MOST_IN_TOOLTIP).map(row)];
}
