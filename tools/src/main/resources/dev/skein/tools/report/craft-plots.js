// The plots that have a line for each spacecraft.
import { floats } from '../page/data.js';
import { el } from '../page/dom.js';
import { quantity } from '../page/format.js';
import { card, grid, section } from '../page/layout.js';
import { faded, seriesColor, themeColor } from '../page/palette.js';
import { shade, thinningNote, timeChart } from './time-chart.js';

export function shapeCard(run, viewing) {
  const { duration, hold } = run.scenario;
  const holdFrom = duration - (hold === '' ? duration / 10 : Number(hold));
  return craftCard(run, viewing, 'shape_error_m', {
    title: 'Shape error',
    note: 'Of each craft’s worst link, judged over the blue stretch',
    unit: 'm',
    log: true,
    height: 280,
    marks: limits(run, 'shape_error_m'),
    underlay: (plot) => shade(plot, holdFrom, duration, faded(themeColor('accent'), 0.07)),
  });
}

export function geometryCards(run, viewing) {
  const keepOut = Number(run.scenario.keepOut);
  const keepOutMark = { value: keepOut, label: 'keep-out', color: themeColor('warning') };
  return grid(2,
    craftCard(run, viewing, 'separation_m', {
      title: 'Separation',
      note: 'To the nearest other craft',
      unit: 'm',
      marks: [...limits(run, 'min_separation_m'), ...(keepOut > 0 ? [keepOutMark] : [])],
    }),
    craftCard(run, viewing, 'pointing_error_deg', {
      title: 'Pointing error',
      note: 'From the formation frame, or the goal',
      unit: 'deg',
      decades: 5,
      marks: limits(run, 'pointing_error_deg'),
    }));
}

export function actuationSection(run, viewing) {
  const plot = (column, options) => craftCard(run, viewing, column, options);
  return section('Actuators',
    plot('thrust_n', {
      title: 'Thrust',
      note: 'The peak in each output period, with no dot for none',
      unit: 'N',
      log: true,
      dots: 3,
    }),
    grid(2,
      plot('delta_v_mps', { title: 'Delta-v', note: 'Spent so far', unit: 'm/s' }),
      plot('wheel_momentum_nms', { title: 'Wheel momentum', note: 'Of the fullest wheel', unit: 'N m s' })));
}

/** With decades, the scale is logarithmic for that many below the peak, and then linear to zero. */
function craftCard(run, viewing, column, { title, note, decades, dots, ...options }) {
  const series = run.plots[column].map((encoded, craft) => ({
    label: run.scenario.names[craft],
    color: seriesColor(craft),
    values: floats(encoded),
    dots,
  }));
  const heading = { title: `${title} (${options.unit})`, note: note + thinningNote(run.plots) };
  const peak = series.reduce((most, { values }) => values.reduce(larger, most), -Infinity);
  if (peak === -Infinity) return card(heading, el('p.empty', 'This run has no samples of it.'));
  const log = peak > 0 && (decades ? peak / 10 ** decades : options.log);
  const chart = timeChart(run, viewing, run.plots, { ...options, log, series });
  viewing.onChoose((craft) => chart.plot.setSeries(craft === null ? null : craft + 1, { focus: true }));
  return card(heading, chart.root);
}

/** Unlike Math.max, it passes over a gap. */
function larger(most, value) {
  return value > most ? value : most;
}

function limits({ summary }, metric) {
  const { min, max } = summary.requirements.find((one) => one.metric === metric) ?? {};
  return [['at least', min], ['at most', max]]
    .filter(([, value]) => value !== undefined)
    .map(([words, value]) => ({ value, label: `${words} ${quantity(value, summary.units[metric])}` }));
}
