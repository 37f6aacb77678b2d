// A campaign's report, from what CampaignPage.java wrote.
import './campaign.css';
import { lineChart } from '../page/chart.js';
import { pageData } from '../page/data.js';
import { el } from '../page/dom.js';
import { counted, number, quantity } from '../page/format.js';
import { histogram } from '../page/histogram.js';
import { badge, card, grid, legend, masthead, section, table, verdictBanner } from '../page/layout.js';
import { seriesColor, themeColor } from '../page/palette.js';
import { Zoom } from '../page/zoom.js';

const campaign = pageData();

function head({ name, seedText, runs, passed, crashed, verdict, required }) {
  return masthead({
    kind: 'Campaign report',
    title: name,
    verdict: verdictBanner(passed === runs, passed === runs ? 'PASSED' : 'FAILED', required ? verdict : `${verdict}; nothing was required`),
    facts: [['Runs', number(runs, 9)], ['Failed', number(runs - passed, 9)], ['Crashed', number(crashed, 9)], ['Seed', seedText]],
  });
}

function failuresSection({ failures, warnings }) {
  const rows = [
    ...failures.map(({ allowed, text }) => [allowed ? badge('plain', 'Allowed') : badge('fail', 'Failure'), text]),
    ...warnings.map((text) => [badge('warning', 'Warning'), text]),
  ];
  return rows.length > 0 && section('Failures and warnings', el('div.card.failures', table(['', 'What happened'], rows)));
}

function percentiles([headings, ...rows]) {
  const missed = (count) => count && badge(count === '0' ? 'pass' : 'fail', counted(Number(count), 'run'));
  if (rows.length === 0) return el('div.card', el('p.note', 'No run gave a metric.'));
  return card({ title: 'Percentiles', note: 'Over the runs that gave the metric a value.' },
    table(headings, rows.map((row) => [el('code', row[0]), ...row.slice(1, -1), missed(row.at(-1))])));
}

function faultKinds([headings, ...rows]) {
  const cells = ([kind, runs, failed, ...rest]) => [el('code', kind), runs, badge(failed === '0' ? 'pass' : 'fail', failed), ...rest];
  return card({ title: 'By kind, the most harmful first', note: 'runs.csv has the craft, unit, time and size of each.' },
    table(headings, rows.map(cells)));
}

/** A bound far from the values would squeeze them into a sliver, so only a near one is drawn. */
function nearBounds({ bounds, unit }, least, most) {
  const reach = 2 * (most - least);
  return bounds
    .filter((value) => value >= least - reach && value <= most + reach)
    .map((value) => ({ value, label: `bound ${quantity(value, unit)}`, color: themeColor('fail') }));
}

function distribution(sample) {
  const { metric, unit, edges, counts, bounds, log } = sample;
  const marks = nearBounds(sample, edges[0], edges.at(-1));
  const note = bounds.length ? `Bound: ${bounds.map((bound) => quantity(bound, unit)).join(' to ')}` : 'No bound';
  return card({ title: metric, note }, histogram({ edges, counts, unit, log, marks, countLabel: 'runs' }).root);
}

/** The failed runs come first in x and y. */
function scatter(driver) {
  const { metric, unit, input, correlation, failed, x, y } = driver;
  const order = x.map((_, i) => i).sort((a, b) => x[a] - x[b]);
  const dots = (label, color, chosen) => ({ label, color, dots: true, values: order.map((i) => (chosen(i) ? y[i] : NaN)) });
  const series = [dots('passed', seriesColor(0), (i) => i >= failed), dots('failed', themeColor('fail'), (i) => i < failed)];
  const [least, most] = [x[order[0]], x[order.at(-1)]];
  const margin = (most - least) / 25;
  const chart = lineChart({
    x: order.map((i) => x[i]),
    series,
    unit,
    xUnit: '',
    xLabel: input,
    zoom: new Zoom(least - margin, most + margin),
    marks: nearBounds(driver, Math.min(...y), Math.max(...y)),
  });
  return card({ title: metric, note: `Rank correlation ${number(correlation, 2)}`, aside: legend(series) }, chart.root);
}

function worstRun({ run, passed, reason, command }) {
  const text = el('pre.command', command);
  const copy = el('button', 'Copy');
  copy.onclick = () => {
    getSelection().selectAllChildren(text);
    navigator.clipboard?.writeText(command).then(() => { copy.textContent = 'Copied'; }, () => {});
  };
  return el('div', el('div.worst-head', badge(passed ? 'pass' : 'fail', `run ${run}`), el('span', reason), copy), text);
}

document.body.append(head(campaign), el('main',
  failuresSection(campaign),
  section('Results', percentiles(campaign.table)),
  campaign.faults.length > 0 && section('Faults', faultKinds(campaign.faults)),
  campaign.patterns.length > 0 && section('Failed runs',
    card({ title: 'What they had in common' }, el('ul.sentences', campaign.patterns.map((line) => el('li', line))))),
  campaign.histograms.length > 0 && section('Distributions', grid(3, campaign.histograms.map(distribution))),
  campaign.drivers.length > 0 && section('What moves each metric', grid(3, campaign.drivers.map(scatter))),
  section('Worst runs',
    card({ title: campaign.required ? 'Nearest to a bound, or furthest past one' : 'Those that failed come first', note: 'Each command flies that run again, bit for bit, and writes its full report.' },
      el('div.worst', campaign.worst.map(worstRun)))),
  section('Dispersions', card({ title: 'What varied', note: 'Every run also has its own seed.' },
    campaign.dispersions ? el('pre.command', campaign.dispersions) : el('p.empty', 'Nothing but the seed.')))));
