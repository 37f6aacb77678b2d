// A line for each computer: its link and its timing, and in a formation its mode and neighbours.
import { fill } from '../page/dom.js';
import { quantity } from '../page/format.js';
import { badge, card, swatch, table, tableRow } from '../page/layout.js';
import { seriesColor } from '../page/palette.js';

const MODE_TONES = { formation: 'pass', acquire: 'warning', safe: 'fail' };

export function fleetTable(run) {
  const modes = run.channels.find(({ name }) => name === 'modeManager.mode')?.choices ?? [];
  const mode = (known) => modes[known.mode] ?? 'unknown';
  const { links: formation, realtime } = run;
  // Each is a heading, and a cell from a craft's status and the part of that which is recent.
  const columns = [
    formation && ['Mode', (craft, known) => badge(MODE_TONES[mode(known)] ?? 'plain', mode(known))],
    ['Computer', (craft, known, state) => computerBadge(state, craft.alive, known === craft)],
    formation && ['Crosslink', (craft, known) => share(known.neighboursHeard, craft.neighbours)],
    formation && ['Nav links', (craft, known) => share(known.linksValid, craft.neighbours)],
    formation && ['Delta-v', (craft) => quantity(craft.deltaV, 'm/s', 3)],
    realtime && ['Execution', (craft, known) => quantity(known.execution, 's', 3)],
    realtime && ['No input', (craft) => missedBadge(craft.missed)],
  ].filter(Boolean);
  const body = table(['', ...columns.map(([heading]) => heading)], []);
  const update = (state) => fill(body.querySelector('tbody'), state.spacecraft.map((craft, i) => {
    const known = craft.stale ? {} : craft;
    const name = swatch({ label: run.names[i], color: seriesColor(i) });
    const row = tableRow([name, ...columns.map(([, cell]) => cell(craft, known, state.state))]);
    // The Computer cell keeps its colour, since it says why the rest is grey.
    columns.forEach(([heading], c) => row.cells[c + 1].classList.toggle('stale', craft.stale && heading !== 'Computer'));
    return row;
  }));
  const root = card({ title: formation ? 'Spacecraft' : 'Computers' }, body);
  root.classList.add('fleet');
  return { root, update };
}

function computerBadge(runState, alive, fresh) {
  if (runState === 'ended' || runState === 'aborted') return badge('plain', 'done');
  if (!alive) return badge('fail', 'absent');
  return fresh || runState === 'waiting' ? badge('pass', 'linked') : badge('warning', 'quiet');
}

function share(count, of) {
  if (count == null || of === 0) return '–';
  return count < of ? badge('warning', `${count} of ${of}`) : `${count} of ${of}`;
}

function missedBadge(missed) {
  return missed > 0 ? badge('fail', String(missed)) : '0';
}
