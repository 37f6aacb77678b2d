// Each parameter's present value on each computer.
import { el, fill } from '../page/dom.js';
import { number } from '../page/format.js';
import { card, table, tableRow } from '../page/layout.js';
import { parametersOf } from './command-form.js';

const DIGITS = 7;

export function parameterTable(run) {
  const dictionaries = [run.dictionary, ...run.laterDictionaries].map(parametersOf);
  const all = new Map(dictionaries.flatMap((parameters) => [...parameters]));
  const body = table(['', 'Unit', ...run.names], []);
  const cell = (name, { parameters, stale }, node) => {
    const value = parameters[name];
    const changed = value != null && value !== (dictionaries[node] ?? dictionaries[0]).get(name).initial;
    return el(`${changed ? 'strong' : 'span'}${stale ? '.stale' : ''}`, number(value, DIGITS));
  };
  const update = ({ spacecraft }) => fill(body.querySelector('tbody'), [...all].map(([name, { unit, description }]) =>
    tableRow([el('code', { title: description ?? '' }, name), unit, ...spacecraft.map((craft, node) => cell(name, craft, node))])));
  const root = all.size > 0
    ? card({ title: 'Parameters', note: 'Bold where it is not as configured' }, body)
    : card({ title: 'Parameters' }, el('p.empty', 'No component has a parameter.'));
  root.classList.add('parameters');
  return { root, update };
}
