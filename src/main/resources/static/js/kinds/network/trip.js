// The question that asks a driver where her trip starts and ends. Her places leave the page only in her report.
import {h} from '../../dom.js';
import {group} from '../shared/controls.js';
import {worded} from '../shared/wording.js';
import {graphOf} from './graph.js';
import {layoutOf} from './layout.js';
import {roadMap} from './map.js';
import {placeBox} from './place-box.js';

/** @returns {import('../../survey.js').Part} */
export function trip(game, form) {
  const options = graphOf(game).zones.map(zone => zone.name);
  const fields = [worded(form, 'origin', 'From'), worded(form, 'destination', 'To')].map(field => ({...field, options}));
  const places = ({origin, destination}) => ({origin, destination});
  return {fields, wording: fields, typeOf: places, answersOf: places, ask: earlier => tripQuestion(game, fields, earlier)};
}

function tripQuestion(game, [origin, destination], earlier) {
  const {zones, destinationsFrom} = graphOf(game);
  const from = placeBox('origin', `${origin.label} (A)`, zones, () => named(from));
  const to = placeBox('destination', `${destination.label} (B)`, zones, () => named(to));
  const other = box => box === from ? to : from;
  const map = layoutOf(game) && roadMap(game, {label: 'Map of the places', onPlace: pickedOnMap});
  const status = h('p', {id: 'trip-status', class: 'muted', role: 'status'});
  /** The box that the next pick on the map fills. */
  let next = from;

  function named(box) {
    if (box.chosen()) {
      next = other(box);
      map?.reveal(box.chosen());
    }
    show();
  }

  function pickedOnMap(zone) {
    next.set(zone);
    named(next);
  }

  function swap() {
    const [start, end] = [from.chosen(), to.chosen()];
    from.set(end);
    to.set(start);
    next = end && !start ? to : from;
    show();
  }

  /** Why the server would refuse a trip between two places, if it would. */
  function objection(start, end) {
    if (start === end) {
      return 'Pick two different places, or opt out if you stay where you are.';
    }
    return destinationsFrom(start).includes(end) ? null : `No route leads from ${start.name} to ${end.name}.`;
  }

  function show() {
    const [start, end] = [from.chosen(), to.chosen()];
    map?.mark({start, end});
    status.textContent = [
      start && end && (objection(start, end) ?? `From ${start.name} to ${end.name}.`),
      map && `A pick on the map sets where you ${next === from ? 'start' : 'end'}.`,
    ].filter(Boolean).join(' ');
  }

  function read() {
    const [start, end] = [from.chosen(), to.chosen()];
    if (!start || !end) {
      (start ? to : from).input.focus();
      throw new Error(`No place has the name in "${(start ? destination : origin).label}". Pick one from its list.`);
    }
    if (objection(start, end)) {
      throw new Error(objection(start, end));
    }
    return {origin: start.name, destination: end.name};
  }

  for (const [box, name] of [[from, earlier.origin], [to, earlier.destination]]) {
    box.set(zones.find(zone => zone.name === name));
    box.input.addEventListener('focus', () => {
      next = box;
      show();
    });
  }
  show();
  return {
    element: group('Where are you going?', map ? 'Name two places, or pick them on the map.' : 'Name two places.',
      h('div', {class: 'trip'}, from.element, to.element, h('button', {id: 'swap', type: 'button', onclick: swap}, 'Swap')),
      map?.element,
      status),
    read,
  };
}
