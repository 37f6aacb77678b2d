// What needs a person: each craft's unacknowledged errors and failed units.
import { el, fill } from '../page/dom.js';
import { counted, seconds } from '../page/format.js';
import { badge, card, swatch } from '../page/layout.js';
import { seriesColor } from '../page/palette.js';

export function alertsCard(run, server) {
  const calm = el('p.note', 'No unacknowledged errors, and no failed units.');
  const lines = run.names.map((name, i) => alertLine(name, seriesColor(i), server));
  const update = ({ spacecraft }) => {
    lines.forEach((line, i) => line.update(spacecraft[i]));
    calm.hidden = lines.some((line) => !line.root.hidden);
    calm.classList.toggle('stale', spacecraft.some(({ stale }) => stale));
  };
  const root = card({ title: 'Alerts' }, calm, el('div.scroll', lines.map((line) => line.root)));
  root.classList.add('alerts');
  return { root, update };
}

/** The button is made once: one that is replaced while it is pressed loses the click. */
function alertLine(name, color, server) {
  const [units, errors, button] = [el('div.units'), el('div.errors'), el('button')];
  const root = el('div.alert', { hidden: true }, swatch({ label: name, color }), el('div', units, errors), button);
  const update = (craft) => {
    root.hidden = craft.unacknowledged + craft.failed.length === 0;
    fill(units, craft.failed.map((unit) => badge('fail', unit)));
    units.classList.toggle('stale', craft.stale);
    fill(errors, craft.errors.map((error) => el('p', el('span.note', seconds(error.time)), ' ', error.text)).reverse());
    button.hidden = craft.unacknowledged === 0;
    const label = `Acknowledge ${counted(craft.unacknowledged, 'error')}`;
    if (button.textContent !== label) button.textContent = label;
    // The page's banner already tells of a console that does not answer.
    button.onclick = () => server.acknowledge(name, craft.errorCount).catch(() => null);
  };
  return { root, update };
}
