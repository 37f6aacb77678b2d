// Plots, each of one channel for every craft, over as long as the console remembers.
import { lineChart } from '../page/chart.js';
import { floats } from '../page/data.js';
import { el, fill, picker } from '../page/dom.js';
import { card } from '../page/layout.js';
import { seriesColor } from '../page/palette.js';
import { Zoom } from '../page/zoom.js';
import { repeat } from './server.js';

const PLOT_PERIOD_MS = 1000;
const TIMING_CHANNELS = 2;
const MOST_PLOTS = 8;

export function channelCards(run, server) {
  const offered = run.channels.slice(TIMING_CHANNELS);
  if (offered.length === 0) return card({ title: 'Channel' }, el('p.empty', 'No component has a channel.'));
  const plots = el('div.plots');
  const add = el('button', 'Add a plot');
  const limit = () => { add.disabled = plots.children.length >= MOST_PLOTS; };
  add.onclick = () => {
    const remove = el('button', 'Remove');
    const { name } = offered[(plots.children.length - 1) % offered.length];
    const plot = plotCard(run, server, { title: 'Channel', offered, first: name, button: remove });
    remove.onclick = () => {
      plot.destroy();
      limit();
    };
    plots.append(plot.root);
    limit();
  };
  return fill(plots, plotCard(run, server, { title: 'Channel', offered, first: 'thrusterDriver.force', button: add }).root);
}

export function timingCard(run, server) {
  const title = 'Cycle timing';
  if (!run.realtime) return card({ title }, el('p.empty', 'A lockstep run has no deadlines to keep.'));
  const offered = run.channels.slice(0, TIMING_CHANNELS);
  const marks = [{ value: 1 / run.cycleHz, label: 'one cycle' }];
  return plotCard(run, server, { title, offered, first: 'cycle.execution', log: true, marks }).root;
}

function plotCard(run, server, { title, offered, first, button, ...options }) {
  const [note, holder] = [el('span'), el('div.live-plot')];
  let shown;
  const choose = (index) => {
    shown?.destroy();
    shown = livePlot(run, server, offered[index], options);
    fill(note, offered[index].description);
    fill(holder, shown.root);
    shown.refresh();
  };
  const names = offered.map(({ name, unit }) => (unit ? `${name} (${unit})` : name));
  const initial = Math.max(0, offered.findIndex(({ name }) => name === first));
  choose(initial);
  const stop = repeat(PLOT_PERIOD_MS, () => shown.refresh());
  const root = card({ title, note, aside: el('div.controls', picker(title, names, choose, initial), button) }, holder);
  const destroy = () => {
    stop();
    shown.destroy();
    root.remove();
  };
  return { root, destroy };
}

/** It follows the newest values unless the user has zoomed in. */
function livePlot(run, server, channel, options) {
  const zoom = new Zoom(0, 1);
  const series = run.names.map((label, craft) => ({ label, color: seriesColor(craft), values: [] }));
  const chart = lineChart({ ...options, x: [], series, zoom, unit: channel.unit, height: 200 });
  const refresh = async () => {
    // The page's banner already tells of a console that does not answer.
    const history = await server.channel(run.channels.indexOf(channel)).catch(() => null);
    if (!history || !chart.root.isConnected) return;
    const columns = history.values.map(floats);
    const x = Array.from(columns[0], (_, i) => history.start + i * history.step);
    zoom.cover(history.start, x.at(-1));
    chart.update(x, columns);
  };
  return { root: chart.root, refresh, destroy: () => chart.plot.destroy() };
}
