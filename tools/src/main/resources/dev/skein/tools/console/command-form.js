// A form for each of the dictionary's commands, and the answers to those sent.
import { el, fill, picker } from '../page/dom.js';
import { number } from '../page/format.js';
import { badge, card } from '../page/layout.js';

const MOST_REMEMBERED = 20;
const OUTCOME_TONES = { accepted: 'pass', rejected: 'fail', unanswered: 'warning' };

export function commandCard(run, server) {
  const { components } = run.dictionary;
  const commands = components.flatMap((component) => component.commands);
  const parameters = new Map(components.flatMap((component) =>
    component.parameters.map((parameter) => [`${component.name}.${parameter.name}`, parameter])));
  const [fields, note, log] = [el('div.fields'), el('span'), el('div.answers', { role: 'log' })];
  const send = el('button.primary', 'Send');
  let [command, spacecraft] = [null, run.names.slice(0, 1)];

  const typed = () => Object.fromEntries(new FormData(form));
  const explain = () => {
    const parameter = parameters.get(typed().name);
    fill(note, parameter ? describeParameter(parameter) : command.description);
  };
  const choose = (index) => {
    command = commands[index];
    fill(fields, command.arguments.map(argumentField));
    explain();
  };
  const address = (i) => (spacecraft = i < run.names.length ? [run.names[i]] : run.names);
  const submit = async (event) => {
    event.preventDefault();
    send.disabled = true;
    const request = server.command({ spacecraft, command: command.name, args: typed() });
    log.prepend(await request.then(answerLine, refusalLine));
    log.children[MOST_REMEMBERED]?.remove();
    send.disabled = false;
  };

  const first = Math.max(0, commands.findIndex(({ name }) => name === 'set-mode'));
  const form = el('form.command', { onsubmit: submit, onchange: explain },
    labelled('To', picker('To', [...run.names, 'all spacecraft'], address)),
    labelled('Command', picker('Command', commands.map(({ name }) => name), choose, first)),
    fields,
    send);
  choose(first);
  return card({ title: 'Command', note }, form, log);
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
