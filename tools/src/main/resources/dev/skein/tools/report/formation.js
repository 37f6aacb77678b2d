// Plays the recorded tracks in the 3-D view, beside the positions and ranges at that time.
import { floatRows } from '../page/data.js';
import { el, fill } from '../page/dom.js';
import { card, swatch, table } from '../page/layout.js';
import { seriesColor } from '../page/palette.js';
import { FormationView } from '../page/scene/formation-view.js';

export const POSE = 7;
const MOST_RANGES = 200;

export function formationPlayer({ scenario, tracks }, viewing) {
  const view = new FormationView(scenario);
  const frames = tracks.poses.map((encoded) => floatRows(encoded, POSE));
  const figures = readouts(scenario);
  viewing.onChoose((craft) => view.choose(craft));
  viewing.onSeek((time) => {
    const { before, after, fraction } = locate(time, tracks, frames[0].length);
    const poses = frames.map((track) => blend(track[before], track[after], fraction));
    view.show(poses, frames.map((track) => track.slice(0, before + 1)));
    figures.show(poses);
  });
  return el('div.formation', view.root, figures.root);
}

function readouts({ names, links, inOrbit }) {
  const positions = names.map(() => [0, 1, 2].map(() => el('span')));
  const ranges = links.slice(0, MOST_RANGES).map(([from, to]) => ({ from, to, cell: el('span') }));
  const craftRows = names.map((label, i) => [swatch({ label, color: seriesColor(i) }), ...positions[i]]);
  const linkRows = ranges.map(({ from, to, cell }) => [`${names[from]} → ${names[to]}`, cell]);
  const note = `In metres, in the ${inOrbit ? 'LVLH' : 'inertial'} formation frame`;
  const root = card({ title: 'Positions', note }, el('div.readouts',
    table(['Craft', 'x', 'y', 'z'], craftRows),
    linkRows.length > 0 && table(['Link', 'Range'], linkRows)));
  const show = (poses) => {
    positions.forEach((row, craft) => row.forEach((cell, axis) => fill(cell, metres(poses[craft][axis]))));
    for (const { from, to, cell } of ranges) {
      fill(cell, metres(Math.hypot(...[0, 1, 2].map((axis) => poses[to][axis] - poses[from][axis]))));
    }
  };
  return { root, show };
}

/** Frames are a step apart, but the last stands at the end of the run. */
function locate(time, { step, end }, count) {
  const before = Math.min(Math.floor(time / step), count - 1);
  const after = Math.min(before + 1, count - 1);
  const span = Math.min(after * step, end) - before * step;
  return { before, after, fraction: span > 0 ? (time - before * step) / span : 0 };
}

/** q and −q are one attitude, so the second quaternion takes the sign that lies nearer the first. */
function blend(a, b, fraction) {
  const sign = a[3] * b[3] + a[4] * b[4] + a[5] * b[5] + a[6] * b[6] < 0 ? -1 : 1;
  return Array.from(a, (value, i) => value + fraction * ((i < 3 ? b[i] : sign * b[i]) - value));
}

function metres(value) {
  return Number.isFinite(value) ? (+value.toFixed(2)).toFixed(2).replace('-', '−') : '–';
}
