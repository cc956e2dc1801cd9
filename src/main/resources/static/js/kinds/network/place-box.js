// A box in which a player finds a place by name, with a list of the places that match what she has typed.
import {fill, h} from '../../dom.js';
import {number} from '../../words.js';

const MOST_OFFERED = 200;
const inOrder = new Intl.Collator(undefined, {numeric: true}).compare;

/** Text as a search compares it: without case, accents or outer spaces. */
export const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/**
 * @param zones the places, each with a `name`
 * @param changed called when she has typed or picked something
 */
export function placeBox(id, label, zones, changed) {
  const entries = zones.map(zone => ({zone, key: plain(zone.name)})).sort((a, b) => inOrder(a.zone.name, b.zone.name));
  // Some browsers check spelling on their maker's servers, so that is off.
  const input = h('input', {id, role: 'combobox', autocomplete: 'off', spellcheck: 'false', autocapitalize: 'off', required: true,
    placeholder: 'Type or pick a place', 'aria-autocomplete': 'list', 'aria-controls': `${id}-places`, 'aria-expanded': 'false',
    onclick: () => offer(chosen() ? '' : input.value), onblur: close, onkeydown: press, oninput() {
      picked = undefined;
      offer(input.value);
      changed();
    }});
  // A press on the list must not take the focus, or the list would close before the click.
  const list = h('ul', {id: `${id}-places`, role: 'listbox', tabindex: -1, 'aria-label': label, hidden: true, onmousedown: event => event.preventDefault()});
  let offered = [];
  let active = -1;
  let picked;

  /** The place that she picked or typed in full, if any. */
  function chosen() {
    const key = plain(input.value);
    const alike = entries.filter(entry => entry.key === key).map(entry => entry.zone);
    return picked ?? (alike.length === 1 ? alike[0] : alike.find(zone => zone.name === input.value));
  }

  function set(zone) {
    picked = zone;
    input.value = zone?.name ?? '';
  }

  function pick(zone) {
    set(zone);
    close();
    changed();
  }

  function offer(text) {
    const wanted = plain(text);
    const matches = entries.filter(({key}) => key.includes(wanted))
      .sort((a, b) => b.key.startsWith(wanted) - a.key.startsWith(wanted) || (b.key === wanted) - (a.key === wanted));
    offered = matches.slice(0, MOST_OFFERED).map(entry => entry.zone);
    const rest = matches.length - offered.length;
    fill(list,
      offered.map((zone, index) => h('li', {id: `${id}-place-${index}`, role: 'option', onclick: () => pick(zone)}, zone.name)),
      (rest > 0 || offered.length === 0) && h('li', {role: 'option', 'aria-disabled': 'true', class: 'muted'},
        rest > 0 ? `Type to find the other ${number(rest)}.` : 'No place has such a name.')).hidden = false;
    input.ariaExpanded = 'true';
    activate(wanted && offered.length > 0 ? 0 : -1);
  }

  function activate(index) {
    active = index;
    [...list.children].forEach((option, each) => option.ariaSelected = String(each === index));
    input.setAttribute('aria-activedescendant', list.children[index]?.id ?? '');
    list.children[index]?.scrollIntoView({block: 'nearest'});
  }

  function close() {
    list.hidden = true;
    input.ariaExpanded = 'false';
    activate(-1);
  }

  function press(event) {
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      if (list.hidden) {
        offer(chosen() ? '' : input.value);
      }
      activate(Math.min(offered.length - 1, Math.max(0, active + (event.key === 'ArrowDown' ? 1 : -1))));
    } else if ((event.key === 'Enter' || event.key === 'Tab') && active >= 0) {
      pick(offered[active]);
      if (event.key === 'Enter') {
        event.preventDefault();
      }
    } else if (event.key === 'Escape') {
      close();
    }
  }

  return {element: h('div', {class: 'place-box'}, h('label', {}, label, input), list), input, chosen, set};
}
