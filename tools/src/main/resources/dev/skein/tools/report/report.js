// A run's report, from top to bottom.
import { pageData } from '../page/data.js';
import { el } from '../page/dom.js';
import { card, section } from '../page/layout.js';
import { actuationSection, shapeCard, geometryCards } from './craft-plots.js';
import { eventTable } from './event-table.js';
import { formationPlayer } from './formation.js';
import { navigationSection } from './navigation.js';
import { orbitSection } from './orbits.js';
import { tableSections } from './table-plots.js';
import { timeline } from './timeline.js';
import { timingSection } from './timing.js';
import { toolbar } from './toolbar.js';
import { failuresSection, requirementsSection, runMasthead } from './verdict.js';
import { Viewing } from './viewing.js';
import './report.css';

const run = pageData();
const viewing = new Viewing(run.tracks?.end ?? run.scenario.duration);

document.body.append(runMasthead(run), el('main',
  failuresSection(run.summary),
  requirementsSection(run.summary),
  el('div',
    toolbar(run, viewing),
    run.tracks && formationSections(),
    tableSections(run, viewing),
    section(run.tracks ? 'Events and faults' : 'Events', timeline(run, viewing), eventTable(run, viewing))),
  run.summary.timing && timingSection(run),
  scenarioSection(run.scenario)));

function formationSections() {
  return [
    section('Formation', formationPlayer(run, viewing), shapeCard(run, viewing)),
    run.orbits && orbitSection(run, viewing),
    navigationSection(run, viewing),
    section('Separation and pointing', geometryCards(run, viewing)),
    actuationSection(run, viewing),
  ];
}

function scenarioSection({ text, textCut }) {
  const note = textCut ? 'The beginning; the whole is in the run’s folder' : 'As flown, with its defaults';
  return section('Scenario',
    card({ title: 'scenario.yaml', note }, el('details', el('summary', 'Show'), el('pre', text))));
}
