// Picks a mechanism from the results of a trial, and says why. Privacy wins unless it makes the advice clearly worse.
import {capacitiesOf, exceeds} from '../../capacities.js';
import {amount, percent} from '../../words.js';

/** Private advice may leave the average player this much worse off than exact advice, as a share of what is at stake for her. */
const MOST_SHORTFALL = 0.15;
/** It may leave this much more regret than exact advice, as a share of the regret with no advice. */
const MOST_REGRET = 0.25;
/** It may keep this share of a capacity empty as a margin for noise, where the crowd needs that room. */
const MOST_MARGIN = 1 / 3;
/** A difference below this share of what is at stake does not count. */
const NEGLIGIBLE = 0.02;

const overflows = ({fullest}) => exceeds(fullest, 1);

/**
 * @param runs at least one, each {plan, trial}: the API's replies for one mechanism
 * @param privateUntried whether a private mechanism takes the game but could not be run
 * @returns {{run: ?object, reasons: string[]}} with no run if it is too soon to say
 */
export function recommend(runs, game, privateUntried = false) {
  const exact = runs.find(({plan}) => !plan.private);
  const {unmediated, equilibrium} = runs[0].trial;
  const best = exact?.trial.mediated ?? equilibrium;
  const atStake = Math.max(Math.abs(best?.meanCost ?? 0), unmediated.meanRegret);
  const faultOf = ({plan, trial}) => fault(trial, best, atStake, game) ?? marginFault(plan, best, game);
  const regretOf = ({trial}) => trial.mediated.meanRegret;

  const privates = runs.filter(({plan}) => plan.private).sort((a, b) => regretOf(a) - regretOf(b));
  const good = privates.filter(run => !faultOf(run));
  const promised = good.find(run => run.plan.informative && run.plan.regretBound != null && regretOf(run) - regretOf(good[0]) <= NEGLIGIBLE * atStake);
  if (privateUntried && good.length === 0) {
    return {run: null, reasons: ['A private way takes this game but could not be tried, so this trial is no reason to give up privacy.']};
  }
  const run = promised ?? good[0] ?? exact ?? privates[0];

  const reasons = [];
  if (good.length > 0) {
    reasons.push(`It keeps each player's answers private, and ${best ? 'its advice was nearly as good as exact advice' : 'its advice was good'}.`,
      good.length > 1 && (promised ? 'It also proves a limit on regret in advance.' : 'It left the least regret of the private ones.'));
  } else if (run === exact) {
    reasons.push(privates.length > 0 ? `The best private advice ${faultOf(privates[0])}. Privacy needs a larger crowd, or a larger ε.` : 'No private mechanism takes this game.',
      'Exact advice is not private, and your players will be told so.');
  } else {
    reasons.push(`It is the best that takes this game, but it ${faultOf(run)}. Try a larger crowd, or a larger ε.`);
  }
  return {run, reasons: [...reasons, gain(run.trial, atStake, game)].filter(Boolean)};
}

/** What is wrong with a private mechanism's trial, as a phrase, or null if nothing is. */
function fault({mediated, unmediated, outcome}, best, atStake, game) {
  const shortfall = best ? best.meanUtility - mediated.meanUtility : 0;
  const excess = mediated.meanRegret - (best?.meanRegret ?? 0);
  if (outcome === 'fallback') {
    return 'found no plan that suits everyone';
  }
  if (overflows(mediated) && !(best && overflows(best))) {
    return `filled a choice to ${percent(mediated.fullest)} of its capacity`;
  }
  if (shortfall > MOST_SHORTFALL * atStake) {
    return `left the average player ${amount(shortfall, game)} worse off than exact advice`;
  }
  return excess > Math.max(MOST_REGRET * unmediated.meanRegret, NEGLIGIBLE * atStake)
    ? `left the average player ${amount(mediated.meanRegret, game)} to gain by ignoring it`
    : null;
}

/** With a wide margin, one good run is luck. */
function marginFault({parameters}, best, game) {
  const share = parameters?.capacityMargin > 0 ? parameters.capacityMargin / Math.max(...capacitiesOf(game).values()) : 0;
  return share > MOST_MARGIN && best?.fullest > 1 - share ? `aimed to keep ${percent(Math.min(1, share))} of a capacity empty, to allow for its noise` : null;
}

/** What the advice changes, in a sentence. */
function gain({mediated, unmediated}, atStake, game) {
  if (overflows(mediated)) {
    return `This crowd does not fit: even with advice, a choice reached ${percent(mediated.fullest)} of its capacity. Add room, or more choices.`;
  }
  if (overflows(unmediated)) {
    return `With no advice a choice reached ${percent(unmediated.fullest)} of its capacity. With advice, everyone fitted.`;
  }
  const saved = mediated.meanUtility - unmediated.meanUtility;
  if (Math.abs(saved) <= NEGLIGIBLE * atStake) {
    return 'The average player did about as well with no advice at all.';
  }
  return `The average player was ${amount(Math.abs(saved), game)} ${saved > 0 ? 'better' : 'worse'} off than with no advice.`;
}
