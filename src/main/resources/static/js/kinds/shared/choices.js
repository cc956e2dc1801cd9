// The question that asks a player which of a list of actions are open to her, and what each is worth.
import {h} from '../../dom.js';
import {number} from '../../words.js';
import {group, numberInput} from './controls.js';
import {own} from './own.js';

const MOST_LISTED = 30;
const MOST_OFFERED = 20;
const LEAVE_OUT_THE_CROWD = 'Leave out the crowd\'s effect: the mediator adds that.';

/**
 * Lists the actions, or offers a search where there are too many.
 *
 * @param actions each {name, note}, where the note says what the action does and may be empty
 * @param leaveOut the sentence that tells her what not to count in a value
 * @param pickingIsOptional whether she may pick nothing in the search, which leaves every action open
 */
export function choices(game, actions, earlier, {leaveOut = LEAVE_OUT_THE_CROWD, pickingIsOptional = false} = {}) {
  const range = game.limits?.value;
  // Where no value can be positive, people think of costs, so the form asks for those.
  const sign = range && range[0] < 0 && range[1] <= 0 ? -1 : 1;
  const [min, max] = range?.map(end => sign * end + 0).sort((a, b) => a - b) ?? [];
  const listed = actions.length <= MOST_LISTED;
  const allOpenUnlessPicked = !listed && pickingIsOptional;
  const rows = new Map();
  const list = h('div');

  function add({name, note}) {
    const sent = own(earlier.values, name);
    const input = numberInput({name: `values.${name}`, min, max, required: min > 0, placeholder: min > 0 ? null : 0,
      value: sent == null ? null : sign * sent + 0, 'aria-label': `${sign < 0 ? 'Cost' : 'Worth'} of ${name}`});
    const open = h('input', {type: 'checkbox', name: `allowed.${name}`, checked: !listed || (earlier.allowed?.includes(name) ?? true),
      onchange: () => input.disabled = !open.checked});
    input.disabled = !open.checked;
    rows.set(name, {open, input});
    list.append(h('div', {class: 'choice'}, h('label', {}, open, h('span', {}, name, note && h('small', {}, note))), input));
  }

  function read() {
    const open = [...rows].filter(([, row]) => row.open.checked);
    if (open.length === 0 && !allOpenUnlessPicked) {
      throw new Error(`${listed ? 'Tick' : 'Add'} at least one choice that is open to you, or opt out.`);
    }
    const valued = open.filter(([, {input}]) => input.value !== '');
    return {
      ...valued.length > 0 && {values: Object.fromEntries(valued.map(([name, {input}]) => [name, sign * input.valueAsNumber + 0]))},
      ...open.length > 0 && open.length < actions.length && {allowed: open.map(([name]) => name)},
    };
  }

  actions.filter(({name}) => listed || earlier.allowed?.includes(name)).forEach(add);
  const note = [
    leaveOut,
    range && `From ${number(min)} to ${number(max)}.`,
    !(min > 0) && 'An empty box is 0.',
    listed && 'Untick what you cannot do.',
  ].filter(Boolean).join(' ');
  return {
    element: group(sign < 0 ? 'What does each choice cost you?' : 'What is each choice worth to you?', note,
      h('small', {class: 'choice heading', 'aria-hidden': 'true'}, h('span', {}, 'Open to me'), h('span', {}, game.unit ?? '')),
      list,
      !listed && picker(actions, action => {
        if (!rows.has(action.name)) {
          add(action);
        }
        rows.get(action.name).input.focus();
      })),
    read,
  };
}

/** A search box with a button for each matching action, for a list too long to show. */
function picker(actions, pick) {
  const found = h('div', {class: 'buttons'});
  const search = h('input', {type: 'search', id: 'find-action', autocomplete: 'off', oninput: offer,
    onkeydown: event => event.key === 'Enter' && event.preventDefault()});
  function offer() {
    const wanted = search.value.trim().toLowerCase();
    found.replaceChildren(...actions.filter(({name}) => name.toLowerCase().includes(wanted)).slice(0, MOST_OFFERED)
      .map(action => h('button', {type: 'button', onclick: () => pick(action)}, `+ ${action.name}`)));
  }
  offer();
  return [h('label', {}, `Find the choices open to you, among ${number(actions.length)}`, search), found];
}
