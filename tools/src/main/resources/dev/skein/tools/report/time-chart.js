// What every plot against time has: the shared zoom, the playhead, and the faults behind it.
import { lineChart } from '../page/chart.js';
import { el } from '../page/dom.js';
import { faded, themeColor } from '../page/palette.js';

/** The axis is as Envelope.java writes it, and the options are lineChart's. */
export function timeChart(run, viewing, axis, options) {
  const x = Array.from({ length: axis.points }, (_, i) => i * axis.step);
  const underlay = (plot) => {
    shadeFaults(plot, run.scenario.faults ?? []);
    options.underlay?.(plot);
  };
  const chart = lineChart({ ...options, x, zoom: viewing.zoom, underlay });
  if (run.tracks) addPlayhead(chart.plot, viewing);
  return chart;
}

/** Words to add to a plot's note, if it was thinned. */
export function thinningNote({ samplesPerPoint }) {
  return samplesPerPoint > 1 ? `; the least and greatest of every ${2 * samplesPerPoint} samples` : '';
}

/** A line at the time shown in 3-D; a click moves it. */
export function addPlayhead(plot, viewing) {
  const line = el('div.playhead');
  const move = () => {
    const [from, to] = viewing.zoom.range;
    line.hidden = !(viewing.time > from && viewing.time < to);
    line.style.left = `${(100 * (viewing.time - from)) / (to - from)}%`;
  };
  plot.over.append(line);
  plot.over.addEventListener('click', () => viewing.seek(plot.posToVal(plot.cursor.left, 'x')));
  viewing.onSeek(move);
  viewing.zoom.onChange(move);
}

/** The canvas's x and width for a stretch of time, cut to the plot; null if it is out of sight. */
export function stretch(plot, from, to) {
  const { min, max } = plot.scales.x;
  if (to < min || from > max) return null;
  const [left, right] = [Math.max(from, min), Math.min(to, max)].map((t) => plot.valToPos(t, 'x', true));
  return [left, Math.max(right - left, 1.5 * devicePixelRatio)];
}

export function shade(plot, from, to, color) {
  const across = stretch(plot, from, to);
  if (!across) return;
  plot.ctx.save();
  plot.ctx.fillStyle = color;
  plot.ctx.fillRect(across[0], plot.bbox.top, across[1], plot.bbox.height);
  plot.ctx.restore();
}

/** A lasting fault is marked only where it begins, or it would tint the rest of the run. */
function shadeFaults(plot, faults) {
  const color = themeColor('warning');
  for (const { from, until } of faults) {
    if (until !== undefined) shade(plot, from, until, faded(color, 0.07));
    shade(plot, from, from, faded(color, 0.2));
  }
}
