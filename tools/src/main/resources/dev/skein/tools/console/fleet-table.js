// A line for each craft: its mode, its links and its timing.
import { fill } from '../page/dom.js';
import { quantity } from '../page/format.js';
import { badge, card, swatch, table, tableRow } from '../page/layout.js';
import { seriesColor } from '../page/palette.js';

const MODE_TONES = { formation: 'pass', acquire: 'warning', safe: 'fail' };
const STALE_TELEMETRY_PERIODS = 3;

export function fleetTable(run) {
  const timing = run.realtime ? ['Execution', 'No input'] : [];
  const body = table(['', 'Mode', 'Computer', 'Crosslink', 'Nav links', 'Delta-v', ...timing], []);
  const modes = valueNames(run.channels.find(({ name }) => name === 'modeManager.mode'));
  const staleAfter = STALE_TELEMETRY_PERIODS * Math.max(1, 1 / run.cycleHz);
  const update = (state) => fill(body.querySelector('tbody'), state.spacecraft.map((craft, i) => {
    const fresh = state.time - craft.sampledAt < staleAfter;
    const known = fresh ? craft : {};
    const mode = modes[known.mode] ?? 'unknown';
    return tableRow([
      swatch({ label: run.names[i], color: seriesColor(i) }),
      badge(MODE_TONES[mode] ?? 'plain', mode),
      computerBadge(state.state, craft.alive, fresh),
      share(known.neighboursHeard, craft.neighbours),
      share(known.linksValid, craft.neighbours),
      quantity(craft.deltaV, 'm/s', 3),
      ...(run.realtime ? [quantity(known.execution, 's', 3), missedBadge(craft.missed)] : []),
    ]);
  }));
  const root = card({ title: 'Spacecraft' }, body);
  root.classList.add('fleet');
  return { root, update };
}

/** A channel of states lists them in its description: "0 standby, 1 acquire". */
function valueNames(channel) {
  const pairs = [...(channel?.description ?? '').matchAll(/(\d+) ([\w-]+)/g)];
  return Object.fromEntries(pairs.map(([, value, name]) => [value, name]));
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
