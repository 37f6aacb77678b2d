// A plot of each column of a plant's tables, and of each telemetry channel.
import { floats } from '../page/data.js';
import { el } from '../page/dom.js';
import { seconds } from '../page/format.js';
import { card, grid, legend, section } from '../page/layout.js';
import { seriesColor } from '../page/palette.js';
import { timeChart } from './time-chart.js';

const MOST_IN_LEGEND = 8;

export function tableSections(run, viewing) {
  return run.tables.map((table) => {
    const cards = table.columns.map((column) => columnCard(run, viewing, table, column));
    const notes = [
      table.samplesPerPoint > 1 && `Lines show the least and greatest value of every ${seconds(2 * table.step)}.`,
      table.partial && `Not all of it is drawn; ${table.name}.csv has everything.`,
    ].filter(Boolean);
    return section(table.name,
      notes.length > 0 && el('p.note', notes.join(' ')),
      cards.length > 1 ? grid(2, cards) : cards);
  });
}

function columnCard(run, viewing, table, { name, unit, traces }) {
  const { names } = run.scenario;
  const title = unit ? `${name} (${unit})` : name;
  const series = Object.entries(traces).map(([line, encoded]) => {
    const label = table.lines[line] || name;
    // A computer has one colour all through the page.
    const color = seriesColor(names.includes(label) ? names.indexOf(label) : Number(line));
    return { label, color, values: floats(encoded), sparse: true };
  });
  if (series.length === 0) return card({ title }, el('p.empty', 'This run has no samples of it.'));
  const chart = timeChart(run, viewing, table, { unit, series, height: 200 });
  viewing.onChoose((node) => {
    const line = series.findIndex(({ label }) => label === names[node]);
    chart.plot.setSeries(line < 0 ? null : line + 1, { focus: true });
  });
  const named = table.lines.some(Boolean) && series.length <= MOST_IN_LEGEND;
  return card({ title, aside: named && legend(series) }, chart.root);
}
