// The live page, from top to bottom.
import { pageData } from '../page/data.js';
import { el, fill } from '../page/dom.js';
import { number } from '../page/format.js';
import { masthead } from '../page/layout.js';
import { alertsCard } from './alerts.js';
import { channelCards, timingCard } from './channel-plots.js';
import { commandCard } from './command-form.js';
import { eventFeed } from './event-feed.js';
import { fleetTable } from './fleet-table.js';
import { liveFormation } from './live-formation.js';
import { parameterTable } from './parameter-table.js';
import { Server, repeat } from './server.js';
import './console.css';

const STATE_PERIOD_MS = 200;
const STALE_MS = 3000;
const STATES = {
  waiting: ['idle', 'WAITING', 'for its computers'],
  running: ['pass', 'RUNNING'],
  ended: ['idle', 'ENDED'],
  aborted: ['fail', 'ABORTED'],
  silent: ['fail', 'SILENT', 'no word from the bench'],
};

const { run, token, view, broker } = pageData();
const server = new Server(view, token);
const banner = el('div.verdict', { role: 'status' });
const problem = el('p.empty');
const formation = run?.links && liveFormation(run);
const [alerts, fleet, parameters, events] = run ? [alertsCard(run, server), fleetTable(run), parameterTable(run), eventFeed()] : [];
const panels = [alerts, formation, fleet, parameters, events].filter(Boolean);
let [lastState, staleTimer] = [];

document.body.append(header(), el('main', run ? dashboard() : problem));
repeat(STATE_PERIOD_MS, refresh);

function header() {
  const facts = run ? [
    formation ? ['Formation', `${run.names.length} craft`] : ['Application', run.application],
    ['Pace', `${run.realtime ? 'real time' : 'lockstep'} at ${number(run.cycleHz)} Hz`],
    ...(formation ? [['Navigation', run.navigation]] : []),
    ['Run', el('code', run.id)],
  ] : [];
  const title = run?.name ?? 'No run yet';
  return masthead({ kind: 'Console', title, verdict: banner, facts: [...facts, ['Broker', el('code', broker)]] });
}

function dashboard() {
  const desk = [fleet.root, commandCard(run, server)];
  return el('section.dashboard',
    alerts.root,
    formation ? [formation.root, el('div.stack', desk)] : desk,
    channelCards(run, server),
    timingCard(run, server),
    parameters.root,
    events.root);
}

async function refresh() {
  const state = await server.state().catch(() => null);
  if (!state) return announceOffline();
  if (state.outdated) return location.reload();
  fill(problem, state.problem || 'Start a run on this broker, and it will appear here.');
  if (run) show(state);
  lastState = state;
  clearTimeout(staleTimer);
  if (run) staleTimer = setTimeout(showLastAsStale, STALE_MS);
  if (!state.connected) return announce('fail', 'NO BROKER', 'reconnecting');
  if (!run) return announce('idle', 'LISTENING', 'for a bench');
  const [tone, word, detail] = STATES[state.state];
  return announce(tone, word, detail ?? `${state.time.toFixed(1)} of ${number(run.duration)} s`);
}

function show(state) {
  panels.forEach((panel) => panel.update(state));
  document.body.classList.toggle('all-stale', state.spacecraft.every(({ stale }) => stale));
}

/** A console that has died or frozen cannot say that its last answer has grown old. */
function showLastAsStale() {
  show({ ...lastState, events: [], spacecraft: lastState.spacecraft.map((craft) => ({ ...craft, stale: true })) });
  announceOffline();
}

function announceOffline() {
  announce('fail', 'OFFLINE', 'the console’s process is not answering');
}

function announce(tone, word, detail) {
  banner.className = `verdict ${tone}`;
  fill(banner, el('strong', word), el('span', detail));
}
