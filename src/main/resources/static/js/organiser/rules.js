// Shows the organiser a short account of a session's game and objective.
import {curveInWords} from '../curves.js';
import {h} from '../dom.js';
import {kindOf} from '../kinds/kind.js';
import {amount, number, some} from '../words.js';

/** Takes only a session that the server has accepted. */
export function rulesView(body, plan) {
  return [kindOf(body.game).rules(body.game), h('p', {class: 'muted'}, objectiveInWords(body, plan))];
}

function objectiveInWords({game, objective, tolerance}, {mechanism}) {
  const lowering = what => tolerance > 0
    ? `It lowers ${what}, and may ask a player to give up about ${amount(tolerance, game)} for that.`
    : `It can lower ${what} only with a tolerance above 0.`;
  if (objective?.totalCost) {
    return lowering('everyone\'s total cost');
  }
  // These two do not choose among equilibria.
  return objective?.loss && ['tatonnement', 'bestresponse'].includes(mechanism)
    ? lowering(`the loss (${lossInWords(objective.loss)})`)
    : `Among equilibria it prefers ${preference(objective)}.`;
}

const lossInWords = losses => some(Object.entries(losses).map(([action, loss]) => `${number(loss)} for ${action}`));

function preference(objective) {
  if (objective?.loss) {
    return `the least loss: ${lossInWords(objective.loss)}`;
  }
  if (objective?.quality != null) {
    return `the highest quality: ${curveInWords(objective.quality, 'aggregator')}`;
  }
  return objective?.reportedValues ? 'the one that players value most' : 'none';
}
