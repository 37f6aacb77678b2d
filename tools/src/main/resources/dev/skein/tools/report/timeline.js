// Faults and events in lanes along the time axis.
import { plainAxis } from '../page/axes.js';
import { el } from '../page/dom.js';
import { SEVERITIES } from '../page/events.js';
import { seconds } from '../page/format.js';
import { card, legend } from '../page/layout.js';
import { faded, seriesColor, themeColor } from '../page/palette.js';
import { followZoom, mountPlot } from '../page/plot.js';
import { addPlayhead, stretch } from './time-chart.js';

const MOST_LANES = 12;
const LANE_PIXELS = 38;
const REACH_PIXELS = 8;
const LABEL_SHIFT_PIXELS = 30;
const MOST_IN_TOOLTIP = 6;
const SHOWN_AS_BARS = ['fault-injected', 'fault-cleared'];
const COLORS = { info: seriesColor(0), warning: seriesColor(1), error: seriesColor(8) };

export function timeline(run, viewing) {
  const { lanes, faults, events } = arrange(run);
  const { root, plot } = mountPlot({
    height: LANE_PIXELS * lanes.length + 40,
    scales: {
      x: { time: false, range: () => viewing.zoom.range },
      y: { dir: -1, range: () => [-0.6, lanes.length - 0.5] },
    },
    axes: [
      plainAxis({ size: 28, space: 80, values: (p, ticks) => ticks.map(seconds) }),
      plainAxis({ size: 76, splits: () => [...lanes.keys()], values: () => lanes }),
    ],
    series: [{}, { paths: () => null, points: { show: false } }],
    cursor: { y: false, drag: { setScale: false }, points: { show: false } },
    hooks: { draw: [(p) => drawFaults(p, faults), (p) => drawEvents(p, events)] },
  }, [viewing.zoom.whole, [0, 0]], (p) => describe(p, faults, events));
  followZoom(plot, viewing.zoom);
  if (run.tracks) addPlayhead(plot, viewing);
  const key = legend(SEVERITIES.map((label) => ({ label, color: COLORS[label] })));
  return card({ title: 'Timeline', note: run.tracks && 'Bars are injected faults; every plot shows them too', aside: key }, root);
}

/** A lane for each craft, or with many craft for each severity. The gravest are drawn last. */
function arrange({ scenario, events }) {
  const byCraft = scenario.names.length <= MOST_LANES;
  const lanes = byCraft ? scenario.names : ['faults', ...SEVERITIES];
  const rank = ({ severity }) => SEVERITIES.indexOf(severity);
  return {
    lanes,
    faults: (scenario.faults ?? []).map((fault) => ({ until: Infinity, ...fault, lane: byCraft ? fault.craft : 0 })),
    events: events.kept
      .filter(({ name }) => !SHOWN_AS_BARS.includes(name))
      .map((event) => ({ ...event, lane: lanes.indexOf(byCraft ? event.craft : event.severity) }))
      .filter(({ lane }) => lane >= 0)
      .sort((a, b) => rank(a) - rank(b)),
  };
}

function drawFaults(plot, faults) {
  const { ctx } = plot;
  const pixel = devicePixelRatio;
  const labelEnds = [];
  ctx.save();
  ctx.font = `500 ${11 * pixel}px Inter, system-ui, sans-serif`;
  ctx.textAlign = 'left';
  ctx.textBaseline = 'bottom';
  for (const { kind, from, until, lane } of faults.toSorted((a, b) => a.from - b.from)) {
    const across = stretch(plot, from, until);
    if (!across) continue;
    const y = plot.valToPos(lane, 'y', true);
    ctx.fillStyle = faded(themeColor('warning'), until === Infinity ? 0.12 : 0.35);
    ctx.fillRect(across[0], y - 6 * pixel, across[1], 12 * pixel);
    ctx.fillStyle = themeColor('warning');
    ctx.fillRect(across[0], y - 8 * pixel, pixel, 16 * pixel);
    const labelAt = Math.max(across[0], labelEnds[lane] ?? 0);
    if (labelAt - across[0] < LABEL_SHIFT_PIXELS * pixel) {
      ctx.fillText(kind, labelAt, y - 8 * pixel);
      labelEnds[lane] = labelAt + ctx.measureText(`${kind}  `).width;
    }
  }
  ctx.restore();
}

function drawEvents(plot, events) {
  const { ctx } = plot;
  ctx.save();
  for (const { time, lane, severity } of events.filter((e) => stretch(plot, e.time, e.time))) {
    const radius = (severity === 'info' ? 3 : 4) * devicePixelRatio;
    ctx.fillStyle = COLORS[severity];
    ctx.beginPath();
    ctx.arc(plot.valToPos(time, 'x', true), plot.valToPos(lane, 'y', true), radius, 0, 2 * Math.PI);
    ctx.fill();
  }
  ctx.restore();
}

function describe(plot, faults, events) {
  const { left, top } = plot.cursor;
  const lane = Math.round(plot.posToVal(top, 'y'));
  const [from, to] = [left - REACH_PIXELS, left + REACH_PIXELS].map((x) => plot.posToVal(x, 'x'));
  const line = (time, text) => el('p', el('b.unbroken', seconds(time)), el('span', text));
  const lines = [
    ...faults.filter((f) => f.lane === lane && f.from <= to && f.until >= from)
      .map((fault) => [fault.from, `Injected ${fault.kind}`]),
    ...events.filter((e) => e.lane === lane && e.time >= from && e.time <= to).reverse()
      .map((event) => [event.time, `${event.craft}: ${event.text}`]),
  ];
  return lines.length > 0 && lines.slice(0, MOST_IN_TOOLTIP).map((words) => line(...words));
}
