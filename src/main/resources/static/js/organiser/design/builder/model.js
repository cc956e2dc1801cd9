// Turns what the builder's controls hold into a congestion game, its form and its loss.
import {tidy} from '../../../json.js';

/**
 * A model holds each control's text as typed, so that an unfinished one can be saved. The `shape` is `list` (the
 * rows), `slots` or `grid` (each row at each slot). `differ` has pairs of a row or slot and its own crowding figures.
 */
export const EMPTY_MODEL = {
  shape: 'list', rowsName: '', rows: '', rowsOrdered: false, slotsName: '', slots: '', span: '1', end: '',
  unit: 'minutes', empty: '0', load: '', busy: '', growth: '1', capacity: '', differ: [],
  sized: false, lightest: '', heaviest: '', perWeight: '',
  discourage: [], style: 'each', most: '', asksWait: true,
};

export const CROWDING_FIGURES = ['empty', 'load', 'busy', 'capacity'];

/** The fields of a form that the builder does not set. */
const WORDING = ['intro', 'questions', 'earlierRuns'];

const need = (control, message) => Object.assign(new Error(message), {control});

const linesOf = text => text.split('\n').map(line => line.trim()).filter(Boolean);

export const rowsOf = model => model.shape === 'slots' ? [] : linesOf(model.rows);

export const slotsOf = model => model.shape === 'list' ? [] : linesOf(model.slots);

/** The names that can have crowding figures of their own. */
export const groupsOf = model => [...new Set(model.shape === 'slots' ? slotsOf(model) : rowsOf(model))];

/** The style that is asked in. A window needs a single row of slots. */
export const styleOf = model => model.style === 'window' && model.shape !== 'slots' ? 'each' : model.style;

/**
 * Writes the model's game, form and loss into a session's body, and returns null. If the model is unfinished, it takes
 * the game out and returns an Error whose `control` is the id of what to fill in.
 */
export function applyModel(body, model) {
  let built;
  try {
    built = build(model);
  } catch (failure) {
    if (!failure.control) {
      throw failure;
    }
    delete body.game;
    return failure;
  }
  body.game = built.game;
  body.form = {...built.form, ...Object.fromEntries(WORDING.filter(field => body.form?.[field]).map(field => [field, body.form[field]]))};
  if (built.loss) {
    body.objective = {loss: built.loss};
  } else if (body.objective?.loss) {
    delete body.objective;
    // A tolerance is kept while she renames what she discourages.
    if (model.discourage.length === 0) {
      delete body.tolerance;
    }
  }
  return null;
}

export function build(model) {
  const {resources, actions, axes, span} = layoutOf(model);
  const style = styleOf(model);
  const crowded = resources.map(({name, group}) => ({name, ...crowdingOf(model, group)}));
  const sizes = sizeLimits(model);
  const needsMost = style === 'each' || crowded.some(resource => resource.capacity);
  const most = positive(model.most, 'most', 'Say how much the worst choice can cost a player, as a number above 0.', !needsMost);
  const limits = {...sizes, ...most && {value: [-most, 0]}};
  const unwanted = actions.filter(({touches}) => touches.some(name => model.discourage.includes(name)));
  return {
    game: {kind: 'congestion', unit: model.unit.trim() || undefined, resources: crowded,
      actions: actions.map(({name, uses}) => ({name, uses})), limits: Object.keys(limits).length > 0 ? limits : undefined},
    form: {style, axes, span: span > 1 ? span : undefined, end: model.shape !== 'list' && model.end.trim() || undefined,
      asksWait: style === 'window' && model.asksWait || undefined, sensitivityPerWeight: sizes.sensitivity && Number(model.perWeight)},
    loss: unwanted.length > 0 ? Object.fromEntries(unwanted.map(({name}) => [name, 1])) : null,
  };
}

/** The resources and actions, row by row. An action `touches` its row and each of its slots. */
export function layoutOf(model) {
  const [rows, slots] = [rowsOf(model), slotsOf(model)];
  const [hasRows, hasSlots] = [model.shape !== 'slots', model.shape !== 'list'];
  const end = model.end.trim();
  if (hasRows) {
    checkNames(rows, 'rows', 'options');
  }
  if (hasSlots) {
    checkNames(slots, 'slots', 'time slots');
  }
  const span = hasSlots ? Number(model.span || 1) : 1;
  if (!Number.isInteger(span) || span < 1 || hasSlots && span >= slots.length) {
    throw need('span', `One player can take from 1 to ${slots.length - 1} slots in a row.`);
  }
  if (hasSlots && (span > 1 || styleOf(model) === 'window') && (!end || slots.slice(1).includes(end))) {
    throw need('end', 'Say when the last slot ends.');
  }

  const join = (...names) => names.filter(name => name != null).join(' ');
  const [lines, columns] = [hasRows ? rows : [null], hasSlots ? slots : [null]];
  const actionAt = (row, start) => {
    const covered = columns.slice(start, start + span);
    return {name: join(row, span > 1 ? `${covered[0]}–${slots[start + span] ?? end}` : covered[0]),
      uses: Object.fromEntries(covered.map(slot => [join(row, slot), 1])), touches: [row, ...covered]};
  };
  return {
    resources: lines.flatMap(row => columns.map(slot => ({name: join(row, slot), group: row ?? slot}))),
    actions: lines.flatMap(row => columns.slice(span - 1).map((_, start) => actionAt(row, start))),
    axes: [
      hasRows && {name: model.rowsName.trim() || 'option', options: rows, ordered: model.rowsOrdered},
      hasSlots && {name: model.slotsName.trim() || 'time slot', options: slots, ordered: true},
    ].filter(Boolean),
    span,
  };
}

function checkNames(names, control, what) {
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (names.length < 2) {
    throw need(control, `List at least two ${what}, one on each line.`);
  }
  if (twice) {
    throw need(control, `"${twice}" is in the ${what} twice.`);
  }
  if (names.some(name => name.includes('|'))) {
    throw need(control, 'A name cannot have the sign | in it.');
  }
}

/** The cost curve and capacity of a row or slot, or with no group those that all share. */
export function crowdingOf(model, group) {
  const own = model.differ.find(([name]) => name === group)?.[1] ?? {};
  const text = figure => own[figure] || model[figure];
  const control = figure => own[figure] ? `differ-${figure}-${groupsOf(model).indexOf(group)}` : figure;
  const of = group != null && Object.values(own).some(Boolean) ? ` for ${group}` : '';
  const empty = Number(text('empty') || 0);
  if (!(empty >= 0)) {
    throw need(control('empty'), `The cost when empty${of} cannot be below 0.`);
  }
  const load = positive(text('load'), control('load'), `Say what load counts as busy${of}.`);
  const busy = text('busy') === '' ? NaN : Number(text('busy'));
  if (!(busy >= empty)) {
    throw need(control('busy'), `Give a cost when busy${of} that is at least the cost when empty.`);
  }
  const capacity = positive(text('capacity'), control('capacity'), `A capacity${of} must be above 0. Leave it empty for none.`, true);
  return {cost: curveThrough(empty, load, busy, Number(model.growth)), capacity};
}

function curveThrough(empty, load, busy, power) {
  if (power === 1 || busy === empty) {
    const slope = tidy((busy - empty) / load);
    return empty === 0 ? slope : {kind: 'linear', intercept: empty, slope};
  }
  // A BPR curve multiplies its cost when empty, so that cannot be quite 0.
  const free = empty || tidy(busy / 1000);
  return {kind: 'bpr', free, capacity: load, b: tidy(busy / free - 1), power};
}

function sizeLimits(model) {
  if (!model.sized) {
    return {};
  }
  const lightest = positive(model.lightest, 'lightest', 'Give the smallest size, above 0.');
  const heaviest = positive(model.heaviest, 'heaviest', 'Give the largest size.');
  if (heaviest < lightest) {
    throw need('heaviest', 'The largest size cannot be below the smallest.');
  }
  const perWeight = positive(model.perWeight, 'perWeight', 'The units used in a slot must be above 0, or empty.', true);
  return {weight: [lightest, heaviest], ...perWeight && {sensitivity: [perWeight * lightest, perWeight * heaviest]}};
}

function positive(text, control, message, optional = false) {
  if (optional && text === '') {
    return undefined;
  }
  if (!(Number(text) > 0)) {
    throw need(control, message);
  }
  return Number(text);
}
