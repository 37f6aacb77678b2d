// Each burn that the truth saw: a plot of its parts, and a list.
import { lineChart } from '../page/chart.js';
import { floatRows } from '../page/data.js';
import { el, fill } from '../page/dom.js';
import { counted, quantity, seconds } from '../page/format.js';
import { card, legend, swatch, table } from '../page/layout.js';
import { faded, seriesColor } from '../page/palette.js';
import { addPlayhead } from './time-chart.js';

const PARTS = ['radial', 'along track', 'normal'].map((label, axis) => ({ label, color: seriesColor([3, 0, 2][axis]) }));
const MOST_LISTED = 200;

export function burnCards(run, viewing) {
  const burns = floatRows(run.orbits.burns, 7)
    .map(([time, craft, duration, size, ...parts]) => ({ time, craft, duration, size, parts }));
  if (burns.length === 0) return card({ title: 'Burns' }, el('p.empty', 'No craft fired.'));
  const chosen = () => burns.filter(({ craft }) => viewing.craft === null || craft === viewing.craft);
  const count = run.orbits.burnCount;
  const note = burns.length < count ? `The largest ${burns.length} of ${counted(count, 'burn')}` : counted(count, 'burn');
  return card({ title: 'Burns (m/s)', note: `${note}, from the true thrust`, aside: legend(PARTS) },
    el('div.burns', burnChart(burns, chosen, viewing), burnList(run.scenario.names, chosen, viewing)));
}

/** The scale is logarithmic beyond the usual size, so that a large move does not flatten the rest. */
function burnChart(burns, chosen, viewing) {
  const sizes = burns.map(({ size }) => size).sort((a, b) => a - b);
  const usual = sizes[sizes.length >> 1];
  const columns = (some) => PARTS.map((_, axis) => some.map(({ parts }) => shown(parts[axis], Math.hypot(...parts))));
  const times = (some) => some.map(({ time }) => time);
  const chart = lineChart({
    x: times(burns),
    series: columns(burns).map((values, axis) => ({ ...PARTS[axis], values, dots: burns.length > 300 ? 3 : 6 })),
    unit: 'm/s',
    log: sizes.at(-1) > 30 * usual && Math.max(usual, sizes.at(-1) / 1e4),
    zoom: viewing.zoom,
    underlay: drawStems,
  });
  addPlayhead(chart.plot, viewing);
  viewing.onChoose(() => chart.update(times(chosen()), columns(chosen())));
  return chart.root;
}

/** A dot for a part that is next to nothing would hide the others of a small burn. */
function shown(part, net) {
  return Math.abs(part) < net / 20 ? NaN : part;
}

function drawStems(plot) {
  const { ctx, data: [times, ...columns], scales: { x: { min, max } } } = plot;
  const zero = plot.valToPos(0, 'y', true);
  ctx.save();
  columns.forEach((values, axis) => {
    ctx.fillStyle = faded(PARTS[axis].color, 0.4);
    times.forEach((time, i) => {
      if (time < min || time > max || values[i] === null) return;
      ctx.fillRect(plot.valToPos(time, 'x', true) - 0.5, zero, devicePixelRatio, plot.valToPos(values[i], 'y', true) - zero);
    });
  });
  ctx.restore();
}

function burnList(names, chosen, viewing) {
  const root = el('div');
  const row = ({ time, craft, duration, size, parts }) => [
    seconds(time),
    swatch({ label: names[craft], color: seriesColor(craft) }),
    seconds(duration),
    ...[size, ...parts].map((value) => quantity(Math.abs(value) < size / 1000 ? 0 : value, 'm/s', 3)),
  ];
  const show = () => {
    const [from, to] = viewing.zoom.range;
    const inView = chosen().filter(({ time, duration }) => time + duration >= from && time <= to);
    fill(root,
      table(['Begins', 'Craft', 'Lasts', 'Delta-v', 'Radial', 'Along track', 'Normal'], inView.slice(0, MOST_LISTED).map(row)),
      inView.length > MOST_LISTED && el('p.note', `The first ${MOST_LISTED} in view; zoom in for others, or see burns.csv`));
  };
  viewing.zoom.onChange(show);
  viewing.onChoose(show);
  show();
  return root;
}
