// The player's "Who sees what" card: what is private, and from whom.
import {hasCapacities} from '../capacities.js';
import {h} from '../dom.js';
import {spendingInWords, withRun} from '../spending.js';
import {plausibleStakes} from '../stakes.js';
import {amount, number, roundedUp} from '../words.js';

export function privacyView({plan, game, form, objective, tolerance}) {
  const fact = (lead, rest) => h('li', {}, h('strong', {}, lead), ` ${rest}`);
  return [
    h('h2', {}, 'Who sees what'),
    h('ul', {class: 'facts'},
      plan.private
        ? fact('The organiser and other players', 'see neither your answers nor your suggestion, nor whether you opted out.')
        : fact('The organiser and other players', plan.mechanism === 'bestresponse'
          ? 'are not shown your answers, but see the exact totals, and may work them out from those and the suggestions.'
          : 'are not shown your answers, but may work them out from the suggestions.'),
      fact('Whoever runs this server', 'can read your suggestion, and your answers until the result erases them. You have to trust them.'),
      fact('That a seat is taken', 'is no secret.')),
    tolerance > 0 && h('p', {id: 'common-good', class: 'notice'}, aimInWords(objective),
      ` So your suggestion may be up to about ${amount(tolerance, game)} worse for you than your best choice.`),
    form?.earlierRuns && h('p', {id: 'earlier-runs', class: 'muted'}, 'The organiser says that this has been run before. ', spendingInWords(withRun(form.earlierRuns, plan))),
    plan.private && h('details', {},
      h('summary', {}, 'How strong is the promise?'),
      h('ul', {class: 'facts'},
        fact(`ε = ${number(roundedUp(plan.epsilon))}, δ = ${number(roundedUp(plan.delta))}.`, 'Even if all the others pool what they see, whatever they see is at most '
          + `${number(roundedUp(Math.exp(plan.epsilon)))} times likelier with your answers than with any others, except with chance δ.`),
        plan.regretBound != null && fact('The advice', plan.informative
          ? `is planned to be within ${amount(roundedUp(plan.regretBound), game)} of your best choice, if the others follow theirs.`
          : 'has no useful promise in advance: the crowd is too small for this privacy, or the costs too steep. The result says how good it is.'),
        plan.incentiveBound != null && !hasCapacities(game) && fact('Lying', plan.incentiveBound < plausibleStakes(plan)
          ? `is proved to gain you at most ${amount(roundedUp(plan.incentiveBound), game)} on average.`
          : 'has no useful proved limit here.'))),
  ];
}

function aimInWords(objective) {
  if (objective?.totalCost) {
    return 'This session lowers the cost for everyone together.';
  }
  return objective?.loss ? 'This session steers the crowd towards choices that the organiser prefers.' : 'The organiser allows the advice some leeway.';
}
