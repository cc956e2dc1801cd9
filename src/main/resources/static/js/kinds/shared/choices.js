// Asks a player which of a list of actions are open to her, and what each is worth.
import {h} from '../../dom.js';
import {own} from '../../own.js';
import {number} from '../../words.js';
import {group, numberInput, requireAnswer} from './controls.js';
import {worded} from './wording.js';

const MOST_LISTED = 30;
const MOST_OFFERED = 20;
const LEAVE_OUT_THE_CROWD = 'Give only your own side of it. Queues and prices are added for you.';

/**
 * Lists the actions, or offers a search where there are too many. An open action needs a number, because the server
 * reads a missing value as 0, which among costs is the best there is.
 *
 * @param actions each {name, note}, where the note says what the action does and may be empty
 * @param leaveOut the sentence that tells her what not to count in a value
 * @param optional whether the values are extras, so that an empty box is 0 and every action is open until she unticks it
 * @returns {import('../../survey.js').Part}
 */
export function choices(game, form, actions, {leaveOut = LEAVE_OUT_THE_CROWD, optional = false} = {}) {
  const range = game.limits?.value;
  // Where no value can be positive, people think of costs, so the form asks for those.
  const sign = range && range[0] < 0 && range[1] <= 0 ? -1 : 1;
  const [min, max] = range?.map(end => sign * end + 0).sort((a, b) => a - b) ?? [];
  const asked = worded(form, 'values', sign < 0 ? 'What does each choice cost you?' : 'What is each choice worth to you?', game.unit ?? '');
  const idOf = name => `values.${name}`;
  const required = !optional || min > 0;

  /** An answer of null rules its action out, and so does no answer where one is required. NaN is an empty box. */
  function typeOf(answers) {
    const open = actions.map(({name}) => name).filter(name => required ? answers[idOf(name)] != null : answers[idOf(name)] !== null);
    if (open.length === 0) {
      throw new Error('At least one choice must be open to you. If none is, opt out.');
    }
    const valued = open.filter(name => Number.isFinite(answers[idOf(name)]));
    return {
      ...valued.length > 0 && {values: Object.fromEntries(valued.map(name => [name, sign * answers[idOf(name)] + 0]))},
      ...open.length > 0 && open.length < actions.length && {allowed: open},
    };
  }

  function answersOf(type) {
    const allowed = type.allowed && new Set(type.allowed);
    return Object.fromEntries(actions.flatMap(({name}) => {
      const value = own(type.values, name);
      if (allowed && !allowed.has(name)) {
        return actions.length <= MOST_LISTED || !required ? [[idOf(name), null]] : [];
      }
      return value == null && (optional || actions.length > MOST_LISTED && !allowed) ? [] : [[idOf(name), sign * (value ?? 0) + 0]];
    }));
  }

  const note = [
    leaveOut,
    sign < 0 ? 'Lower is better.' : 'Higher is better.',
    range && `From ${number(min)} to ${number(max)}.`,
    !required && 'An empty box is 0.',
  ].filter(Boolean).join(' ');
  return {
    fields: actions.map(({name}) => ({id: idOf(name), question: 'values', label: name, unit: asked.unit, min, max, canRuleOut: true, isCost: sign < 0})),
    wording: [asked],
    typeOf,
    answersOf,
    ask(earlier) {
      const list = choiceList(actions, earlier, {sign, min, max, unit: asked.unit, required});
      return {element: group(asked.label, note, list.elements), read: () => typeOf(list.answers())};
    },
  };
}

function choiceList(actions, earlier, {sign, min, max, unit, required}) {
  const listed = actions.length <= MOST_LISTED;
  const rows = new Map();
  const list = h('div');
  const allowed = earlier.allowed && new Set(earlier.allowed);
  const wasOpen = name => allowed?.has(name) ?? true;
  const wasAnswered = name => required ? allowed?.has(name) : !wasOpen(name) || own(earlier.values, name) != null;

  function add({name, note}, checked) {
    const sent = own(earlier.values, name);
    const input = numberInput({name: `values.${name}`, min, max, placeholder: required ? null : 0,
      value: sent == null ? null : sign * sent + 0, 'aria-label': `${sign < 0 ? 'Cost' : 'Worth'} of ${name}`});
    if (required) {
      requireAnswer(input, `Give a number for ${name}, or untick it if you cannot do it.`);
    }
    const open = h('input', {type: 'checkbox', name: `allowed.${name}`, checked,
      onchange: () => input.disabled = !open.checked});
    input.disabled = !open.checked;
    rows.set(name, {open, input});
    list.append(h('div', {class: 'choice'}, h('label', {}, open, h('span', {}, name, note && h('small', {}, note))), input));
  }

  actions.filter(({name}) => listed || wasAnswered(name)).forEach(action => add(action, wasOpen(action.name)));
  return {
    elements: [
      h('small', {class: 'choice heading'}, h('span', {}, 'Untick what you cannot do'), h('span', {}, unit)),
      list,
      !listed && picker(required ? 'Find the choices open to you' : 'Find a choice to rule out or to give a worth', actions, action => {
        if (!rows.has(action.name)) {
          add(action, true);
        }
        rows.get(action.name).input.focus();
      }),
    ],
    answers: () => Object.fromEntries([...rows.values()].map(({open, input}) => [input.name, open.checked ? input.valueAsNumber : null])),
  };
}

/** A search box with a button for each matching action, for a list too long to show. */
function picker(label, actions, pick) {
  const found = h('div', {class: 'buttons'});
  const search = h('input', {type: 'search', id: 'find-action', autocomplete: 'off', oninput: offer,
    onkeydown: event => event.key === 'Enter' && event.preventDefault()});
  function offer() {
    const wanted = search.value.trim().toLowerCase();
    found.replaceChildren(...actions.filter(({name}) => name.toLowerCase().includes(wanted)).slice(0, MOST_OFFERED)
      .map(action => h('button', {type: 'button', onclick: () => pick(action)}, `+ ${action.name}`)));
  }
  offer();
  return [h('label', {}, `${label}, among ${number(actions.length)}`, search), found];
}
