// The newest events, at the top.
import { el } from '../page/dom.js';
import { EVENT_HEADINGS, eventCells } from '../page/events.js';
import { counted } from '../page/format.js';
import { card, table, tableRow } from '../page/layout.js';

const MOST_ROWS = 500;

export function eventFeed() {
  const note = el('span');
  const list = table(EVENT_HEADINGS, []);
  const rows = list.querySelector('tbody');
  const update = ({ events, eventCount }) => {
    events.forEach((event) => rows.prepend(tableRow(eventCells(event))));
    while (rows.children.length > MOST_ROWS) rows.lastChild.remove();
    const cut = eventCount > MOST_ROWS ? `; the newest ${MOST_ROWS} are listed` : '';
    note.textContent = `${counted(eventCount, 'event')} since the console joined${cut}`;
  };
  const root = card({ title: 'Events', note }, list);
  root.classList.add('events');
  return { root, update };
}
