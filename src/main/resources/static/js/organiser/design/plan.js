// Shows a plan in plain words: what a session can promise before anyone has reported.
import {boundCovers, hasCapacities} from '../../capacities.js';
import {h} from '../../dom.js';
import {tiles} from '../../figures.js';
import {kindOf} from '../../kinds/kind.js';
import {plausibleStakes} from '../../stakes.js';
import {amount, number, percent, roundedUp} from '../../words.js';

export function planView(plan, body) {
  return h('p', {class: 'verdict'}, verdict(plan, body), plan.regretBound != null && boundCovers(body.game, plan));
}

/** The plan's bounds and notes, for an organiser who wants them. */
export function proofView(plan, body) {
  const {game} = body;
  const unit = game.unit;
  const noIncentiveBound = plan.private && !hasCapacities(game) ? 'Not in advance' : 'No bound';
  const bound = value => plan.private && value > 0 && value >= plausibleStakes(plan) ? `Useless: ${amount(value, game)}` : value;
  return [
    tiles([
      {label: 'Stakes', value: plan.stakes, unit, note: kindOf(game).stakesNote?.(game) ?? 'The most that the crowd can change for a player.'},
      {label: 'Regret', value: bound(plan.regretBound) ?? 'Not in advance', unit, atMost: true, note: 'The most that she gains by ignoring her suggestion.'},
      {label: 'Gain from lying', value: bound(plan.incentiveBound) ?? noIncentiveBound, unit, atMost: true,
        note: hasCapacities(game) ? 'Where no toll is paid, a false report can win a better booking.' : 'The most that she can expect from a false report.'},
    ]),
    plan.lossBound != null && body.objective && h('p', {class: 'muted'},
      `Summed over all players, your aim is missed by at most ${number(roundedUp(plan.lossBound))}, compared with the best plan that players would keep to.`),
    plan.warnings.map(warning => h('p', {class: 'notice'}, warning)),
    kindOf(game).planDetails?.(game, plan),
  ];
}

function verdict(plan, {game, beta = 0.01}) {
  if (plan.regretBound == null) {
    return [h('strong', {}, 'Nothing is promised in advance. '),
      'The result will say how good the advice turned out, and the trial below shows what to expect.'];
  }
  if (!plan.informative) {
    return [h('strong', {}, 'The promise in advance is useless. '),
      'It is no lower than what the crowd can cost a player. The advice may still be good, and the trial below will show that.'];
  }
  if (plan.regretBound === 0) {
    return [h('strong', {}, 'The advice is exact. '), 'Whatever people answer, no player can do better than her suggestion.'];
  }
  return [
    h('strong', {}, `No player can do more than ${amount(roundedUp(plan.regretBound), game)} better than her suggestion. `),
    `That is proved, whatever people answer${plan.private ? `, with ${percent(1 - beta)} confidence` : ''}.`,
    plan.private && ' Real crowds usually do far better.',
  ];
}
