// Finds the builder's model of a session's body, so that an example, a file or an earlier session can be edited in the form.
import {sameJson, tidy} from '../../../json.js';
import {own} from '../../../own.js';
import {withoutDefaults} from '../../game-defaults.js';
import {build, CROWDING_FIGURES, EMPTY_MODEL, groupsOf, layoutOf} from './model.js';

const POWERS = ['1', '3', '6'];

/** Null unless the model builds this very game, loss and way of asking, so that editing in the form never drops anything. */
export function modelOf(body) {
  try {
    const given = withoutDefaults(body.game);
    const model = guess({...body, game: given});
    const {game, form, loss} = build(model);
    const plainCurves = resources => resources.map(({cost, ...rest}) => ({...rest, cost: lineOf(cost) ?? cost}));
    const same = sameJson({...game, resources: plainCurves(game.resources)}, {...given, resources: plainCurves(given.resources)});
    return same && asksAlike(form, body.form ?? {}) && sameJson(loss, body.objective?.loss) && POWERS.includes(model.growth) ? model : null;
  } catch {
    // The body may be anything that JSON can be, halfway through an edit.
    return null;
  }
}

function asksAlike(built, {style = 'each', axes}) {
  return built.style === style && (axes ?? []).every((axis, index) => Boolean(axis.ordered) === built.axes[index].ordered);
}

function guess({game, form = {}, objective, seats}) {
  const axes = form.axes ?? [{options: game.resources.map(resource => resource.name)}];
  const shape = axes.length === 2 ? 'grid' : axes[0].ordered ? 'slots' : 'list';
  const [rows, slots] = shape === 'slots' ? [null, axes[0]] : axes;
  const {weight, value} = game.limits ?? {};
  const model = {
    ...EMPTY_MODEL, shape,
    rowsName: rows?.name ?? '', rows: rows?.options.join('\n') ?? '', rowsOrdered: Boolean(rows?.ordered),
    slotsName: slots?.name ?? '', slots: slots?.options.join('\n') ?? '', span: text(form.span ?? 1), end: form.end ?? '',
    unit: game.unit ?? '', growth: text(game.resources.find(({cost}) => cost.kind === 'bpr')?.cost.power ?? 1),
    sized: Boolean(weight), lightest: text(weight?.[0]), heaviest: text(weight?.[1]), perWeight: text(form.sensitivityPerWeight),
    style: form.style ?? 'each', most: text(value && -value[0]), asksWait: form.style !== 'window' || Boolean(form.asksWait),
  };
  const {resources, actions} = layoutOf(model);
  const usualLoad = game.resources[0].capacity ?? Math.ceil((seats ?? 100) / resources.length);
  const figures = groupsOf(model).map(group =>
    [group, figuresOf(game.resources[resources.findIndex(resource => resource.group === group)], usualLoad)]);
  const usual = {...figures[0][1], ...figures.some(([, each]) => each.capacity === '') && {capacity: ''}};
  const differences = each => Object.fromEntries(CROWDING_FIGURES.filter(figure => each[figure] !== usual[figure]).map(figure => [figure, each[figure]]));
  const isUnwanted = name => actions.every(action => !action.touches.includes(name) || own(objective?.loss, action.name));
  return {
    ...model, ...usual,
    differ: figures.map(([group, each]) => [group, differences(each)]).filter(([, each]) => Object.keys(each).length > 0),
    discourage: axes.flatMap(axis => axis.options).filter(isUnwanted),
  };
}

function figuresOf({cost, capacity}, usualLoad) {
  const line = lineOf(cost);
  const [empty, load, busy] = line ? [line.intercept, usualLoad, line.intercept + line.slope * usualLoad] : [cost.free, cost.capacity, cost.free * (1 + cost.b)];
  return {empty: text(empty), load: text(load), busy: text(tidy(busy)), capacity: text(capacity)};
}

/** A straight curve in one spelling, or null for any other. */
function lineOf(cost) {
  if (typeof cost === 'number') {
    return {intercept: 0, slope: cost};
  }
  return cost.kind === 'linear' ? {intercept: cost.intercept ?? 0, slope: cost.slope ?? 0} : null;
}

const text = number => String(number ?? '');
