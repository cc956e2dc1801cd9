// Shows a plan in plain words: what a session can promise before anyone has reported.
import {boundCovers, hasCapacities} from '../capacities.js';
import {h} from '../dom.js';
import {tiles} from '../figures.js';
import {kindOf} from '../kinds/kind.js';
import {amount, number, percent} from '../words.js';

export function planView(plan, body) {
  const {game} = body;
  const unit = game.unit;
  const noIncentiveBound = plan.private && !hasCapacities(game) ? 'Not in advance' : 'No bound';
  return [
    h('p', {class: 'verdict'}, verdict(plan, body), plan.regretBound != null && boundCovers(game, plan)),
    tiles([
      {label: 'Stakes', value: plan.stakes, unit, note: kindOf(game).stakesNote?.(game) ?? 'The most that the crowd can change for a player.'},
      {label: 'Regret', value: plan.regretBound ?? 'Not in advance', unit, atMost: true, note: 'The most that she gains by ignoring her suggestion.'},
      {label: 'Gain from lying', value: plan.incentiveBound ?? noIncentiveBound, unit, atMost: true,
        note: hasCapacities(game) ? 'Where no toll is paid, a false report can win a better booking.' : 'The most that she can expect from a false report.'},
    ]),
    plan.lossBound != null && body.objective && h('p', {class: 'muted'},
      `The objective comes within ${number(plan.lossBound)} of the best that any tolerated equilibrium reaches.`),
    plan.warnings.map(warning => h('p', {class: 'notice'}, warning)),
    kindOf(game).planDetails?.(game, plan),
  ];
}

function verdict(plan, {game, beta = 0.01}) {
  if (plan.regretBound == null) {
    return [h('strong', {}, 'Quality is certified afterwards. '),
      'This mechanism promises no regret in advance. Its billboard says how good the advice turned out.'];
  }
  if (!plan.informative) {
    return [h('strong', {}, 'This promises nothing useful. '),
      'The bound on regret is no lower than what a real crowd has at stake. The advice may still be good: the notes below say more.'];
  }
  if (plan.regretBound === 0) {
    return [h('strong', {}, 'The advice is exact. '), 'Whatever people report, no player can do better than her suggestion.'];
  }
  const sure = plan.private ? `With ${percent(1 - beta)} confidence, whatever` : 'Whatever';
  return [
    h('strong', {}, `No player can do more than ${amount(plan.regretBound, game)} better than her suggestion. `),
    `${sure} people report, regret stays within ${percent(plan.regretBound / (plan.parameters.plausibleStakes ?? plan.stakes))} of the stakes.`,
    plan.private && ' Real crowds usually do far better.',
  ];
}
