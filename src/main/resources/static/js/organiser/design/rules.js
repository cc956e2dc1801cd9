// Shows the organiser a short account of a session's game and objective.
import {curveInWords} from '../../curves.js';
import {h} from '../../dom.js';
import {kindOf} from '../../kinds/kind.js';
import {amount, number, some} from '../../words.js';

/** Takes only a session that the server has accepted. */
export const rulesView = ({game}) => kindOf(game).rules(game);

/** Nothing for a session with no objective. */
export function aimView(body, plan) {
  return body.objective && h('p', {class: body.tolerance > 0 || !steers(body, plan) ? 'muted' : 'notice'}, objectiveInWords(body, plan));
}

/** Whether the objective works through the tolerance alone. The other mechanisms also choose among equilibria. */
const steers = ({objective}, {mechanism}) => objective.totalCost || objective.loss && ['tatonnement', 'bestresponse'].includes(mechanism);

function objectiveInWords({game, objective, tolerance}, plan) {
  if (!steers({objective}, plan)) {
    return `Of the plans that nobody would leave, it prefers ${preference(objective)}.`;
  }
  const what = objective.totalCost ? 'everyone\'s total cost' : `the use of ${some(Object.keys(objective.loss))}`;
  return tolerance > 0
    ? `It lowers ${what}, and may ask a player to give up about ${amount(tolerance, game)} for that.`
    : `It can lower ${what} only if players may give something up. Give a number above 0.`;
}

const lossInWords = losses => some(Object.entries(losses).map(([action, loss]) => `${number(loss)} for ${action}`));

function preference(objective) {
  if (objective?.loss) {
    return `the least of what you discourage: ${lossInWords(objective.loss)}`;
  }
  if (objective?.quality != null) {
    return `the highest quality: ${curveInWords(objective.quality, 'aggregator')}`;
  }
  return objective?.reportedValues ? 'the one that players value most' : 'none';
}
