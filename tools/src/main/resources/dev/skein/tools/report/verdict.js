// The top of the report: the verdict, each requirement, and the other metrics.
import { el } from '../page/dom.js';
import { counted, number, quantity, seconds } from '../page/format.js';
import { badge, masthead, section, table, tiles, verdictBanner } from '../page/layout.js';

const TITLES = {
  __proto__: null,
  shape_error_m: 'Shape error',
  tracking_error_m: 'Tracking error',
  nav_position_error_m: 'Nav position error',
  nav_velocity_error_mps: 'Nav velocity error',
  nav_nees: 'Nav NEES',
  pointing_error_deg: 'Pointing error',
  min_separation_m: 'Least separation',
  delta_v_mps: 'Delta-v, all craft',
  settling_time_s: 'Settling time',
  crosslink_bytes: 'Crosslink traffic',
  hold_delta_v_mps_per_day: 'Delta-v to hold',
  min_rn_separation_m: 'Least radial-normal separation',
};

export function runMasthead({ summary, scenario, tracks, events }) {
  return masthead({
    kind: 'Run report',
    title: summary.name,
    verdict: verdictBanner(summary.passed, summary.passed ? 'PASSED' : 'FAILED', reason(summary)),
    facts: [
      ...(tracks ? formationFacts(scenario, tracks) : applicationFacts(scenario)),
      ['Events', `${counted(events.errors, 'error')}, ${counted(events.warnings, 'warning')}`],
      ['Seed', summary.seed],
      ['Digest', el('code', summary.digest)],
    ],
  });
}

function applicationFacts({ application, names, duration, cycleHz }) {
  return [
    ['Application', application],
    ['Computers', number(names.length)],
    ['Duration', `${seconds(duration)} at ${number(cycleHz)} Hz`],
  ];
}

function formationFacts(scenario, tracks) {
  const flown = tracks.end >= scenario.duration - tracks.step ? '' : `${seconds(tracks.end)} of `;
  return [
    ['Formation', `${scenario.names.length} craft, ${counted(scenario.links.length, 'link')}`],
    ['Flown', `${flown}${seconds(scenario.duration)} at ${number(scenario.cycleHz)} Hz`],
    ['Law', scenario.law],
    ['Navigation', scenario.navigation],
    ['Hardware', scenario.hardware],
  ];
}

/** Nothing, for a run with neither. */
export function failuresSection({ failures, warnings, counts }) {
  const rows = [
    ...failures.map(({ kind, t_s: time, spacecraft, text, allowed }) => [
      allowed ? badge('plain', 'Allowed') : badge('fail', 'Failure'),
      el('code.unbroken', kind), el('span.unbroken', seconds(time)), spacecraft, text]),
    ...warnings.map((text) => [badge('warning', 'Warning'), '', '', '', text]),
  ];
  const unlisted = counts.failures + counts.allowed + counts.warnings - rows.length;
  return rows.length > 0 && section('Failures and warnings',
    el('div.card.failures',
      table(['', 'Kind', 'Time', 'Craft', 'What happened'], rows),
      unlisted > 0 && el('p.note', `${number(unlisted, 9)} more are in summary.json.`)));
}

export function requirementsSection({ requirements, metrics, units }) {
  const rows = requirements.map((requirement) => requirementCells(requirement, units));
  const others = Object.entries(metrics)
    .filter(([key]) => !requirements.some(({ metric }) => metric === key))
    .map(([key, value]) => [TITLES[key] ?? key, quantity(value, units[key])]);
  return section('Requirements',
    el('div.card.requirements', rows.length > 0
      ? table(['', 'Metric', 'Result', 'Required', 'Against its bounds'], rows)
      : el('p.note', 'The scenario has no requirements.')),
    tiles(others));
}

function reason({ requirements, timing, counts }) {
  const met = requirements.filter(({ passed }) => passed).length;
  const held = requirements.length > 0
    ? `${met} of ${counted(requirements.length, 'requirement')} met`
    : 'nothing was required';
  return [
    counts.failures > 0 && counted(counts.failures, 'failure'),
    held,
    timing && counted(timing.missed_deadlines ?? 0, 'missed deadline'),
    counts.allowed > 0 && counted(counts.allowed, 'allowed failure'),
    counts.warnings > 0 && counted(counts.warnings, 'warning'),
  ].filter(Boolean).join(', ');
}

function requirementCells(requirement, units) {
  const { metric, value, passed } = requirement;
  const shown = (amount) => quantity(amount, units[metric]);
  return [
    badge(passed ? 'pass' : 'fail', passed ? 'Pass' : 'Fail'),
    TITLES[metric] ? [TITLES[metric], el('code.key', metric)] : el('code', metric),
    el('b.unbroken', value === undefined ? 'no samples' : shown(value)),
    boundsText(requirement, shown),
    value !== undefined && gauge(requirement),
  ];
}

function boundsText({ min, max }, shown) {
  if (min === undefined) return `at most ${shown(max)}`;
  return max === undefined ? `at least ${shown(min)}` : `${shown(min)} to ${shown(max)}`;
}

/** A scale that takes in zero, on which the allowed stretch is shaded and the result is a dot. */
function gauge({ min, max, value, passed }) {
  const figures = [0, value, min ?? 0, max ?? 0];
  const low = 1.25 * Math.min(...figures);
  const high = 1.25 * Math.max(...figures) || (low < 0 ? 0 : 1);
  const percent = (span) => `${(100 * span) / (high - low)}%`;
  return el('div.gauge',
    el('span.allowed', { style: { left: percent((min ?? low) - low), right: percent(high - (max ?? high)) } }),
    el(`span.result.${passed ? 'pass' : 'fail'}`, { style: { left: percent(value - low) } }));
}
