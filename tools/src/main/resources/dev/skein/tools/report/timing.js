// How a real-time run kept its deadlines. The summary's times are in microseconds.
import { el } from '../page/dom.js';
import { number, quantity } from '../page/format.js';
import { histogram } from '../page/histogram.js';
import { badge, card, grid, section, table } from '../page/layout.js';

const MEASURES = { wake_lateness: 'Wake-up lateness', execution: 'Execution', link_latency: 'Link latency' };
const PERCENTILES = { p50: 'p50', p99: 'p99', p99_9: 'p99.9', worst: 'worst' };
const BIN_RATIO = 2 ** 0.25;
const MICROSECOND = 1e-6;

const duration = (microseconds) => quantity(microseconds * MICROSECOND, 's', 3);

export function timingSection({ summary: { timing }, scenario }) {
  const period = 1 / scenario.cycleHz;
  const cards = Object.entries(MEASURES).map(([key, title]) => measureCard(title, timing[key], period));
  const headings = Object.values(MEASURES).map((title) => `${title}: p99, worst`);
  const rows = timing.spacecraft.map((own, craft) => [
    scenario.names[craft],
    number(own.cycles),
    badge(own.missed_deadlines > 0 ? 'fail' : 'pass', number(own.missed_deadlines)),
    Object.keys(MEASURES).map((key) => `${duration(own[key].p99)}, ${duration(own[key].worst)}`),
  ].flat());
  return section('Timing',
    grid(3, cards),
    card({ title: 'Each computer' }, table(['Spacecraft', 'Cycles', 'Missed', ...headings], rows)));
}

function measureCard(title, measure, period) {
  if (measure.bins.length === 0) return card({ title }, el('p.empty', 'Not measured in this run.'));
  const note = Object.entries(PERCENTILES).map(([key, name]) => `${name} ${duration(measure[key])}`);
  const marks = [{ value: period, label: 'one cycle' }];
  const options = { ...withGaps(measure.bins), unit: 's', log: true, logCounts: true, countLabel: 'cycles', marks };
  return card({ title, note: note.join(' · ') }, histogram(options).root);
}

/** The summary lists only the bins that are not empty, each as its upper edge and its count. */
function withGaps(bins) {
  const edges = bins.flatMap(([upper], i) => [Math.max(upper / BIN_RATIO, bins[i - 1]?.[0] ?? 0), upper]);
  return {
    edges: edges.map((edge) => edge * MICROSECOND),
    counts: bins.flatMap(([, count]) => [count, 0]).slice(0, -1),
  };
}
