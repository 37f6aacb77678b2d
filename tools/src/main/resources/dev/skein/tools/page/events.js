// Events, as ShownEvent.java writes them.
import { el } from './dom.js';
import { seconds } from './format.js';
import { badge } from './layout.js';

export const SEVERITIES = ['info', 'warning', 'error'];
export const EVENT_HEADINGS = ['Time', 'Spacecraft', 'Severity', 'Event', 'Text'];
const TONES = { info: 'plain', warning: 'warning', error: 'fail' };

export function eventCells(event) {
  return [
    el('span.unbroken', seconds(event.time)),
    event.craft,
    badge(TONES[event.severity], event.severity),
    el('code.unbroken', `${event.component}.${event.name}`),
    event.text,
  ];
}
