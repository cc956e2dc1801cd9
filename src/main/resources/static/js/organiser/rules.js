import {h, table} from '../dom.js';
import {actionsOf, curveInWords, own} from '../game.js';
import {number, some} from '../words.js';

const MOST_ROWS = 5;

/** The rules of a valid session, in short tables. */
export function rulesView({game, objective}) {
  return [gameView(game), h('p', {class: 'muted'}, `Among equilibria it prefers ${preference(objective)}.`)];
}

function preference(objective) {
  if (objective?.loss) {
    return `the least loss: ${some(Object.entries(objective.loss).map(([action, loss]) => `${number(loss)} for ${action}`))}`;
  }
  if (objective?.quality != null) {
    return `the highest quality: ${curveInWords(objective.quality, 'aggregator')}`;
  }
  return objective?.reportedValues ? 'the one that players value most' : 'none';
}

function gameView(game) {
  const unit = game.unit ? ` (${game.unit})` : '';
  if (game.kind === 'market') {
    return h('p', {class: 'muted'}, `Each player buys, holds or sells one unit of ${game.securities.join(' and of ')}. `
      + `A price starts at 0.5, and each buyer moves it by up to 1/${number(game.liquidity)}.`);
  }
  if (game.kind === 'congestion') {
    return [
      shortTable(['Action', 'What it does'], actionsOf(game).map(({name, note}) => [name, note || 'uses nothing shared'])),
      shortTable(['Resource', `Cost${unit}`], game.resources.map(({name, cost}) => [name, curveInWords(cost, 'load')])),
    ];
  }
  const variable = name => game.kind === 'anonymous' ? `share on ${name}` : name;
  const effectOf = action => Object.entries(own(game.effects, action) ?? {}).map(([name, curve]) => curveInWords(curve, variable(name)));
  return shortTable(['Action', `The crowd's effect${unit}`], actionsOf(game).map(({name}) => [name, effectOf(name).join('; ') || 'none']));
}

function shortTable(headings, rows) {
  return table(headings, rows.length > MOST_ROWS ? [...rows.slice(0, 3), [`${number(rows.length - 3)} more`, '']] : rows);
}
