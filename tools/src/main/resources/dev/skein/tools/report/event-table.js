// The events within the zoom, of the chosen craft, from some severity up.
import { el, fill, picker } from '../page/dom.js';
import { EVENT_HEADINGS, SEVERITIES, eventCells } from '../page/events.js';
import { counted } from '../page/format.js';
import { card, table } from '../page/layout.js';

const MOST_ROWS = 500;

export function eventTable({ events, scenario }, viewing) {
  const body = el('div.events');
  const note = el('span');
  let least = 0;
  const update = () => {
    const [from, to] = viewing.zoom.isWhole ? [0, Infinity] : viewing.zoom.range;
    const matching = events.kept.filter(({ time, craft, severity }) =>
      time >= from && time <= to
      && SEVERITIES.indexOf(severity) >= least
      && (viewing.craft === null || craft === scenario.names[viewing.craft]));
    const rows = matching.slice(0, MOST_ROWS).map(eventCells);
    const cut = matching.length > MOST_ROWS ? '; zoom in for the rest' : '';
    const thinned = events.kept.length < events.total ? '. Frequent kinds are thinned; events.csv has all' : '';
    fill(note, `${rows.length} of ${counted(events.total, 'event')}${cut}${thinned}`);
    fill(body, rows.length > 0 ? table(EVENT_HEADINGS, rows) : el('p.empty', 'No events match.'));
  };
  viewing.zoom.onChange(update);
  viewing.onChoose(update);
  update();
  const aside = picker('Severity', ['All', 'Warnings and errors', 'Errors'], (rank) => {
    least = rank;
    update();
  });
  return card({ title: 'Events', note, aside }, body);
}
