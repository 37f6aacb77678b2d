// The live page, from top to bottom.
import { pageData } from '../page/data.js';
import { el, fill } from '../page/dom.js';
import { number } from '../page/format.js';
import { masthead } from '../page/layout.js';
import { channelCard, timingCard } from './channel-plots.js';
import { commandCard } from './command-form.js';
import { eventFeed } from './event-feed.js';
import { fleetTable } from './fleet-table.js';
import { liveFormation } from './live-formation.js';
import { Server, repeat } from './server.js';
import './console.css';

const STATE_PERIOD_MS = 200;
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
const [fleet, events] = run ? [fleetTable(run), eventFeed()] : [];
const panels = [formation, fleet, events].filter(Boolean);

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
    formation ? [formation.root, el('div.stack', desk)] : desk,
    channelCard(run, server),
    timingCard(run, server),
    events.root);
}

async function refresh() {
  const state = await server.state().catch(() => null);
  if (!state) return announce('fail', 'OFFLINE', 'the console’s process is not answering');
  if (state.outdated) return location.reload();
  fill(problem, state.problem || 'Start a run on this broker, and it will appear here.');
  panels.forEach((panel) => panel.update(state));
  if (!state.connected) return announce('fail', 'NO BROKER', 'reconnecting');
  if (!run) return announce('idle', 'LISTENING', 'for a bench');
  const [tone, word, detail] = STATES[state.state];
  return announce(tone, word, detail ?? `${state.time.toFixed(1)} of ${number(run.duration)} s`);
}

function announce(tone, word, detail) {
  banner.className = `verdict ${tone}`;
  fill(banner, el('strong', word), el('span', detail));
}
