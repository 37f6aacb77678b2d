// The blocks that every page is made of.
import { el } from './dom.js';

/** The band at the top. Facts are [label, value] pairs; the verdict is any element. */
export function masthead({ kind, title, verdict, facts }) {
  const fact = ([label, value]) => el('div', el('dt', label), el('dd', value));
  return el('header.masthead', el('div.column',
    el('p.brand', el('b', 'Skein'), kind),
    el('div.headline', el('h1', title), verdict),
    el('dl.facts', facts.map(fact))));
}

export function verdictBanner(passed, word, reason) {
  return el(`div.verdict.${passed ? 'pass' : 'fail'}`, el('strong', word), el('span', reason));
}

export function section(title, ...content) {
  return el('section', el('h2', title), content);
}

/** The aside, if any, stands at the right of the title: a legend or a control. */
export function card({ title, note, aside }, ...content) {
  return el('div.card',
    el('div.card-head', el('div', el('h3', title), note && el('p.note', note)), aside),
    content);
}

/** Cards side by side, as far as the window allows. */
export function grid(columns, ...cards) {
  return el(`div.grid.of-${columns}`, cards);
}

/** Large figures in a row, from [label, value] pairs. */
export function tiles(figures) {
  return el('dl.tiles', figures.map(([label, value]) => el('div', el('dt', label), el('dd', value))));
}

/** Rows are lists of cells, each text or an element. */
export function table(headings, rows) {
  return el('div.scroll', el('table',
    el('thead', el('tr', headings.map((heading) => el('th', heading)))),
    el('tbody', rows.map(tableRow))));
}

export function tableRow(cells) {
  return el('tr', cells.map((cell) => el('td', cell)));
}

/** The tone is pass, fail, warning or plain. */
export function badge(tone, text) {
  return el(`span.badge.${tone}`, text);
}

/** A name behind a dot of its colour. */
export function swatch({ label, color }) {
  return el('span.swatch', el('i', { style: { background: color } }), label);
}

export function legend(series) {
  return el('div.legend', series.map(swatch));
}
