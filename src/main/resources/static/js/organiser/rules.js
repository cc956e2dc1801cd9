// Shows the organiser a short account of a session's game and objective.
import {curveInWords} from '../curves.js';
import {h} from '../dom.js';
import {kindOf} from '../kinds/kind.js';
import {amount, number, some} from '../words.js';

/** Takes only a session that the server has accepted. */
export function rulesView({game, objective, tolerance}) {
  return [kindOf(game).rules(game), h('p', {class: 'muted'}, objective?.totalCost
    ? totalCostInWords(tolerance, game)
    : `Among equilibria it prefers ${preference(objective)}.`)];
}

function totalCostInWords(tolerance, game) {
  return tolerance > 0
    ? `It lowers everyone's total cost, and may ask a player to give up about ${amount(tolerance, game)} for that.`
    : 'It can lower everyone\'s total cost only with a tolerance above 0.';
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
