// The controls that build a game with no JSON. Each has the id of its field in the model.
import {byId, fill, h, say} from '../../../dom.js';
import {number} from '../../../words.js';
import {curveChart} from './curve-chart.js';
import {CROWDING_FIGURES, crowdingOf, EMPTY_MODEL, groupsOf, layoutOf, rowsOf, slotsOf, styleOf} from './model.js';
import {timeSlots} from './time-slots.js';

const RADIOS = ['shape', 'style'];
const PLAIN = Object.keys(EMPTY_MODEL).filter(field => !RADIOS.includes(field) && !Array.isArray(EMPTY_MODEL[field]));
const FIGURE_NAMES = {empty: 'Cost when empty', load: 'Busy load', busy: 'Cost when busy', capacity: 'Capacity'};

const all = selector => [...document.querySelectorAll(selector)];
const property = control => control.type === 'checkbox' ? 'checked' : 'value';

/** @param onChange gets the model after each change */
export function builderView(onChange) {
  let model;
  /** The names that the lists of differences and of things to discourage were last built for. */
  let listed;

  function read({target}) {
    // That box is part of the wording.
    if (target.id === 'size-unit') {
      return;
    }
    if (target.closest('#slot-maker')) {
      fillSlots();
    }
    if (target.name === 'shape') {
      carryNames(model.shape, target.value);
    }
    const before = model;
    model = {
      ...Object.fromEntries(PLAIN.map(field => [field, byId(field)[property(byId(field))]])),
      ...Object.fromEntries(RADIOS.map(field => [field, document.querySelector(`[name=${field}]:checked`).value])),
      // Names that are not listed now keep their entries, since she may be halfway through retyping one.
      differ: [...readDifferences(), ...model.differ.filter(([name]) => !all('#differ fieldset').some(row => row.dataset.name === name))],
      discourage: [...all('#discourage :checked').map(box => box.value),
        ...target.closest('#discourage') ? [] : model.discourage.filter(name => !all('#discourage input').some(box => box.value === name))],
    };
    model = withRenaming(before, model);
    showDerived();
    onChange(model);
  }

  function showDerived() {
    const names = JSON.stringify([model.shape, model.rows, model.slots]);
    if (names !== listed) {
      listed = names;
      fill(byId('differ'), groupsOf(model).map((group, index) => differenceRow(model, group, index)));
      fill(byId('discourage'), [...new Set([...rowsOf(model), ...slotsOf(model)])].map(name =>
        h('label', {class: 'tick'}, h('input', {type: 'checkbox', value: name, checked: model.discourage.includes(name)}), name)));
    }
    document.querySelector(`[name=style][value=${styleOf(model)}]`).checked = true;
    const facts = [model.shape, styleOf(model), model.sized && 'sized'];
    all('[data-for]').forEach(element => element.hidden = !element.dataset.for.split(' ').some(fact => facts.includes(fact)));
    all('[data-unit]').forEach(element => element.textContent = model.unit.trim());
    all('#differ input').forEach(input => input.placeholder = model[input.dataset.figure]);
    say(byId('choices-made'), orNull(() => choicesInWords(model)));
    const chart = orNull(() => curveChart(crowdingOf(model), model.differ.filter(([group]) => groupsOf(model).includes(group))
      .map(([group]) => crowdingOf(model, group)), Number(model.load), model.unit.trim()));
    fill(byId('curve'), chart ?? h('p', {class: 'muted'}, 'The curve is drawn here once you have given the three numbers.'));
  }

  all('[data-builder]').forEach(section => section.addEventListener('input', read));
  return {
    /** Shows a model, or hides the builder for null. */
    show(shown) {
      model = shown;
      listed = null;
      all('[data-builder]').forEach(section => section.hidden = !model);
      if (model) {
        PLAIN.forEach(field => byId(field)[property(byId(field))] = model[field]);
        document.querySelector(`[name=shape][value=${model.shape}]`).checked = true;
        byId('differences').open = model.differ.length > 0;
        showDerived();
      }
    },

    /** Ticks these names, after another control has changed the objective. Returns the model. */
    showDiscouraged(discourage) {
      all('#discourage input').forEach(box => box.checked = discourage.includes(box.value));
      return model = {...model, discourage};
    },

    /** Says what is missing in the section that lacks it. */
    showUnfinished(failure) {
      const section = failure && byId(failure.control).closest('[data-builder]');
      all('[data-builder] .to-do').forEach(note => say(note, section?.contains(note) ? failure.message : null));
      byId('differences').open ||= Boolean(failure?.control.startsWith('differ-'));
    },
  };
}

/** Options that turn out to be time slots, or the other way round, need not be typed again. */
function carryNames(from, to) {
  const [source, target] = {'list slots': ['rows', 'slots'], 'slots list': ['slots', 'rows']}[`${from} ${to}`] ?? [];
  if (source && byId(target).value.trim() === '') {
    byId(target).value = byId(source).value;
    byId(`${target}Name`).value ||= byId(`${source}Name`).value;
  }
}

/** Where one line of a list was edited in place, its own figures and its tick follow it to its new name. */
function withRenaming(before, after) {
  const [was, is] = [before, after].map(model => [...rowsOf(model), ...slotsOf(model)]);
  const changed = was.length === is.length ? was.flatMap((name, line) => name === is[line] ? [] : [[name, is[line]]]) : [];
  if (changed.length !== 1 || was.includes(changed[0][1]) || is.includes(changed[0][0])) {
    return after;
  }
  const renamed = name => name === changed[0][0] ? changed[0][1] : name;
  return {...after, discourage: after.discourage.map(renamed), differ: after.differ.map(([name, own]) => [renamed(name), own])};
}

function fillSlots() {
  const made = timeSlots(byId('first-slot').value, byId('slot-minutes').valueAsNumber, byId('slot-count').valueAsNumber);
  if (made) {
    byId('slots').value = made.slots.join('\n');
    byId('end').value = made.end;
  }
}

function differenceRow(model, group, index) {
  const own = model.differ.find(([name]) => name === group)?.[1] ?? {};
  return h('fieldset', {class: 'plain difference', 'data-name': group}, h('legend', {}, group), CROWDING_FIGURES.map(figure =>
    h('label', {}, h('small', {}, FIGURE_NAMES[figure]),
      h('input', {id: `differ-${figure}-${index}`, 'data-figure': figure, type: 'number', step: 'any', min: 0, value: own[figure]}))));
}

function readDifferences() {
  const filled = row => [...row.querySelectorAll('input')].filter(input => input.value !== '').map(input => [input.dataset.figure, input.value]);
  return all('#differ fieldset').filter(row => filled(row).length > 0).map(row => [row.dataset.name, Object.fromEntries(filled(row))]);
}

function choicesInWords(model) {
  const {actions} = layoutOf(model);
  return `That makes ${number(actions.length)} choices, from ${actions[0].name} to ${actions.at(-1).name}.`;
}

/** The view, or null while the model lacks something that it needs. */
function orNull(view) {
  try {
    return view();
  } catch (failure) {
    if (!failure.control) {
      throw failure;
    }
    return null;
  }
}
