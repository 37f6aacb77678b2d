// One link's position errors, inside the bounds that its filter claims.
import { floats } from '../page/data.js';
import { el, fill, picker } from '../page/dom.js';
import { number } from '../page/format.js';
import { card, grid, legend, section } from '../page/layout.js';
import { seriesColor } from '../page/palette.js';
import { thinningNote, timeChart } from './time-chart.js';

const [ERROR, BOUND] = [seriesColor(0), seriesColor(9)];
const TITLE = 'Position error (m)';

export function navigationSection(run, viewing) {
  const { links } = run.navigation;
  const flown = links.some(({ samples }) => samples > 0);
  const reason = run.scenario.navigation === 'aff'
    ? 'No link’s filter reported an estimate.'
    : 'This run navigates by tracker, so it has no link filters.';
  return section('Navigation', flown ? linkCard(run, viewing) : el('div.card', el('p.note', reason)));
}

function linkCard(run, viewing) {
  const { navigation, scenario } = run;
  const { links } = navigation;
  const threshold = typicalBound(links);
  const axes = scenario.inOrbit ? ['x, radial', 'y, along track', 'z, orbit normal'] : ['x', 'y', 'z'];
  const panels = axes.map((name) => axisPanel(run, viewing, name, threshold));
  const show = (link) => panels.forEach((panel, axis) => panel.show(links[link], axis));
  const shares = links.map(({ inside, samples }) => (inside[0] + inside[1] + inside[2]) / (3 * samples));
  const worst = shares.indexOf(Math.min(...shares.filter(Number.isFinite)));
  show(worst);
  const names = shares.map((share, link) => {
    const [from, to] = scenario.links[link].map((craft) => scenario.names[craft]);
    return `${from} → ${to}: ${coverage(share)}`;
  });
  const cut = links.length < scenario.links.length ? `; the first ${links.length} links` : '';
  return card({
    title: TITLE,
    note: `Estimate minus truth, on a scale that is logarithmic away from zero${thinningNote(navigation)}${cut}`,
    aside: el('div.controls',
      legend([{ label: 'error', color: ERROR }, { label: '±3σ', color: BOUND }]),
      picker('Link', names, show, worst)),
  }, panels.map((panel) => panel.root));
}

function axisPanel(run, viewing, name, threshold) {
  const values = new Float32Array(run.navigation.points);
  const chart = timeChart(run, viewing, run.navigation, {
    series: [
      { label: '3σ', color: BOUND, area: true, values },
      { color: BOUND, area: true, values },
      { label: 'error', color: ERROR, values },
    ],
    unit: 'm',
    log: threshold,
    height: 190,
  });
  const caption = el('span.note');
  const show = (link, axis) => {
    const bound = floats(link.sigmas[axis]).map((sigma) => 3 * sigma);
    chart.update(chart.plot.data[0], [bound, bound.map((b) => -b), floats(link.errors[axis])]);
    fill(caption, coverage(link.inside[axis] / link.samples));
  };
  return { root: el('div.axis', el('p', el('b', name), caption), chart.root), show };
}

function coverage(share) {
  return Number.isFinite(share) ? `${number(Math.floor(1000 * share) / 10)}% inside 3σ` : 'no estimates';
}

/** The median of 3σ over all links: the size that the scale should show best. */
function typicalBound(links) {
  const sigmas = links.flatMap((link) => link.sigmas.flatMap((encoded) => [...floats(encoded)]));
  const sorted = Float32Array.from(sigmas.filter((sigma) => sigma > 0)).sort();
  return 3 * sorted[sorted.length >> 1] || 1e-3;
}
