// Shows the organiser a short account of a session's game and objective.
import {curveInWords} from '../curves.js';
import {h} from '../dom.js';
import {kindOf} from '../kinds/kind.js';
import {number, some} from '../words.js';

/** Takes only a session that the server has accepted. */
export function rulesView({game, objective}) {
  return [kindOf(game).rules(game), h('p', {class: 'muted'}, `Among equilibria it prefers ${preference(objective)}.`)];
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
