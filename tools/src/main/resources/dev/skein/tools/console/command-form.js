// A form for each command in the chosen computer's dictionary, and the answers to those sent.
import { el, fill, picker } from '../page/dom.js';
import { number } from '../page/format.js';
import { badge, card } from '../page/layout.js';

const MOST_REMEMBERED = 20;
const OUTCOME_TONES = { accepted: 'pass', rejected: 'fail', unanswered: 'warning' };

export function commandCard(run, server) {
  const dictionaries = [run.dictionary, ...run.laterDictionaries];
  const [fields, note, log] = [el('div.fields'), el('span'), el('div.answers', { role: 'log' })];
  const send = el('button.primary', 'Send');
  const chooser = el('span');
  let [offered, command] = [[], null];

  const typed = () => Object.fromEntries(new FormData(form));
  const explain = () => {
    const parameter = command?.parameters.get(typed().name);
    fill(note, parameter ? describeParameter(parameter) : command?.description ?? 'There is no command to send.');
  };
  const choose = (index) => {
    command = offered[index];
    fill(fields, command?.arguments.map(argumentField));
    send.disabled = !command;
    explain();
  };
  // The chosen command stays, with what was typed for it, as long as the new target has its like.
  const address = (i) => {
    const nodes = i < run.names.length ? [i] : [...run.names.keys()];
    offered = commandsOf(nodes, (node) => dictionaries[node] ?? run.dictionary);
    const index = Math.max(0, offered.findIndex(({ name }) => name === (command?.name ?? 'set-mode')));
    fill(chooser, picker('Command', offered.map(({ name }) => name), choose, index));
    if (command && offered[index]?.name === command.name && isAlike(offered[index], command)) command = offered[index];
    else choose(index);
  };
  const submit = async (event) => {
    event.preventDefault();
    send.disabled = true;
    const spacecraft = command.nodes.map((node) => run.names[node]);
    const request = server.command({ spacecraft, command: command.name, args: typed() });
    log.prepend(await request.then(answerLine, refusalLine));
    log.children[MOST_REMEMBERED]?.remove();
    send.disabled = !command;
  };

  const form = el('form.command', { onsubmit: submit, onchange: explain },
    labelled('To', picker('To', [...run.names, run.links ? 'all spacecraft' : 'all that have it'], address)),
    labelled('Command', chooser),
    fields,
    send);
  address(0);
  return card({ title: 'Command', note }, form, log);
}

/** The commands of some nodes, each with those that have it. One whose arguments differ is left out. */
function commandsOf(nodes, dictionaryOf) {
  const all = nodes.flatMap((node) =>
    dictionaryOf(node).components.flatMap(({ commands }) => commands.map((spec) => ({ node, spec }))));
  return [...Map.groupBy(all, ({ spec }) => spec.name).values()]
    .filter((group) => group.every(({ spec }) => isAlike(spec, group[0].spec)))
    .map((group) => ({
      ...group[0].spec,
      nodes: group.map(({ node }) => node),
      parameters: parametersOf(dictionaryOf(group[0].node)),
    }));
}

function isAlike(one, other) {
  return one === other || JSON.stringify(one.arguments) === JSON.stringify(other.arguments);
}

export function parametersOf({ components }) {
  return new Map(components.flatMap((component) =>
    component.parameters.map((parameter) => [`${component.name}.${parameter.name}`, parameter])));
}

function argumentField({ name, type, unit, choices, min, max }) {
  const control = choices
    ? el('select', { name }, choices.map((choice) => el('option', { value: choice }, choice)))
    : el('input', { name, type: 'number', required: true, step: type === 'i32' ? 1 : 'any', min, max });
  return labelled(unit ? `${name} (${unit})` : name, control);
}

function labelled(text, control) {
  return el('label', el('span.note', text), control);
}

function describeParameter({ description, min, max, initial, unit = '' }) {
  const range = `${number(min)} to ${number(max)} ${unit}`.trim();
  return `${description}: ${range}, configured as ${number(initial)}`;
}

/** Craft that gave the same answer share a badge. */
function answerLine({ sent, answers }) {
  const alike = Map.groupBy(answers, ({ outcome, reason }) => outcome + reason);
  return el('p', el('code', sent), [...alike.values()].map((group) => {
    const { outcome, reason } = group[0];
    const who = group.map(({ craft }) => craft).join(', ');
    return [badge(OUTCOME_TONES[outcome], outcome), el('span.note', reason ? `${who}: ${reason}` : who)];
  }));
}

function refusalLine({ message }) {
  return el('p', badge('fail', 'failed'), el('span.note', message));
}
