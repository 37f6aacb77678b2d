// The mean relative orbital elements, and the radial and normal plane.
import { floatRows } from '../page/data.js';
import { el } from '../page/dom.js';
import { quantity } from '../page/format.js';
import { card, grid, section } from '../page/layout.js';
import { seriesColor, themeColor } from '../page/palette.js';
import { planeChart } from '../page/plane.js';
import { burnCards } from './burns.js';
import { POSE } from './formation.js';
import { timeChart } from './time-chart.js';

// A row has a craft's six elements, and then its slot's.
const [DL, DE, DI, SLOT] = [1, 2, 4, 6];
const VECTORS = [
  { first: DE, name: 'eccentricity', xLabel: 'a dex', yLabel: 'a dey' },
  { first: DI, name: 'inclination', xLabel: 'a dix', yLabel: 'a diy' },
];
const DL_TOLERANCES = 3;

// Beyond this many seconds, a line between two frames would cut across a low orbit.
const LONGEST_JOINED = 300;

export function orbitSection(run, viewing) {
  const { orbits, scenario } = run;
  const fleet = orbits.elements.map((encoded, i) => {
    const craft = orbits.firstCraft + i;
    return { craft, label: scenario.names[craft], color: seriesColor(craft), rows: floatRows(encoded, 2 * SLOT) };
  });
  const slotted = fleet.some(({ rows }) => rows.some((row) => Number.isFinite(row[SLOT])));
  return section('Relative orbits',
    el('div.orbits', grid(3,
      VECTORS.map((vector) => vectorCard(run, viewing, fleet, vector)),
      crossSectionCard(run, viewing),
      slotted && [VECTORS.map((vector) => errorCard(run, viewing, fleet, vector)), longitudeCard(run, viewing, fleet)])),
    burnCards(run, viewing));
}

function vectorCard({ orbits, scenario }, viewing, fleet, vector) {
  const radius = Number(scenario.tolerance);
  const heading = { title: `Relative ${vector.name} vector`, note: 'Mean, from the truth. A dot is the end, and a cross a slot' };
  return planeCard(heading, vector, viewing, () => {
    const shown = fleet.map(({ craft, color, rows }) => ({ color, dim: isDim(viewing, craft), rows: zoomed(rows, orbits.step, viewing) }));
    const targets = shown.flatMap(({ dim, rows }) => distinct(rows.map((row) => pair(row, SLOT + vector.first))).map((at) => ({ dim, at })));
    return {
      paths: shown.map(({ rows, ...style }) => ({ ...style, end: true, points: rows.map((row) => pair(row, vector.first)) })),
      targets,
      circles: radius > 0 ? targets.map((target) => ({ ...target, radius, color: themeColor('pass') })) : [],
    };
  });
}

function errorCard({ orbits, scenario }, viewing, fleet, vector) {
  const radius = Number(scenario.tolerance);
  const note = radius > 0 ? `The circle is the tolerance of ${quantity(radius, 'm')}` : 'This law has no tolerance';
  const error = (row) => [0, 1].map((i) => row[vector.first + i] - row[SLOT + vector.first + i]);
  return planeCard({ title: `The ${vector.name} vector less the slot’s`, note }, vector, viewing, () => ({
    paths: fleet.map(({ craft, color, rows }) => ({
      color,
      dim: isDim(viewing, craft),
      end: true,
      points: zoomed(rows, orbits.step, viewing).map(error),
    })),
    circles: radius > 0 ? [{ at: [0, 0], radius, color: themeColor('pass') }] : [],
  }));
}

function longitudeCard(run, viewing, fleet) {
  const reach = DL_TOLERANCES * Number(run.scenario.tolerance);
  const series = fleet.map(({ label, color, rows }) => ({ label, color, values: rows.map((row) => row[DL] - row[SLOT + DL]) }));
  const marks = reach > 0 ? [reach, -reach].map((value) => ({ value, label: 'tolerance', color: themeColor('pass') })) : [];
  const axis = { points: fleet[0].rows.length, step: run.orbits.step };
  const chart = timeChart(run, viewing, axis, { series, marks, unit: 'm', height: 330 });
  viewing.onChoose((craft) => {
    const index = fleet.findIndex((one) => one.craft === craft);
    chart.plot.setSeries(index < 0 ? null : index + 1, { focus: true });
  });
  return card({ title: 'The mean longitude less the slot’s', note: 'a dl, along track' }, chart.root);
}

/** The others as the chosen craft sees them, looking along the track. */
function crossSectionCard({ tracks, scenario }, viewing) {
  const poses = tracks.poses.map((encoded) => floatRows(encoded, POSE));
  const radius = Number(scenario.keepOut);
  const heading = {
    title: 'Radial and normal plane',
    note: `From the chosen craft, or the first${radius > 0 ? '; the circle is the keep-out' : ''}`,
  };
  return planeCard(heading, { xLabel: 'normal', yLabel: 'radial' }, viewing, () => {
    const centre = viewing.craft ?? 0;
    const seen = (pose, frame) => [2, 0].map((axis) => pose[axis] - poses[centre][frame][axis]);
    return {
      paths: poses.map((track, craft) => ({
        color: seriesColor(craft),
        dots: tracks.step > LONGEST_JOINED,
        end: true,
        points: zoomed(track.map(seen), tracks.step, viewing),
      })),
      circles: radius > 0 ? [{ at: [0, 0], radius, color: themeColor('warning') }] : [],
    };
  });
}

/** It shows the stretch of time that is zoomed to. */
function planeCard(heading, labels, viewing, scene) {
  const chart = planeChart(labels);
  const show = () => chart.show(scene());
  viewing.zoom.onChange(show);
  viewing.onChoose(show);
  show();
  return card(heading, chart.root);
}

function zoomed(rows, step, { zoom: { range: [from, to] } }) {
  return rows.slice(Math.max(0, Math.floor(from / step)), Math.ceil(to / step) + 1);
}

function isDim(viewing, craft) {
  return viewing.craft !== null && viewing.craft !== craft;
}

function pair(row, first) {
  return [row[first], row[first + 1]];
}

function distinct(points) {
  return [...new Map(points.filter(([x]) => Number.isFinite(x)).map((point) => [String(point), point])).values()];
}
