// Adds up the privacy that sessions spend on the same people.
import {number, roundedUp} from './words.js';

/** Spending is {count, epsilon, delta, private}, as in a form's `earlierRuns`. This is that of no session. */
export const NO_RUNS = {count: 0, epsilon: 0, delta: 0, private: true};

/** The spending after one more session with this plan. Budgets add up, and one session that is not private undoes them all. */
export function withRun(earlier, plan) {
  return {
    count: earlier.count + 1,
    epsilon: earlier.epsilon + (plan.epsilon ?? 0),
    delta: earlier.delta + (plan.delta ?? 0),
    private: earlier.private !== false && plan.private,
  };
}

export function spendingInWords({count, epsilon, delta, private: allPrivate}) {
  if (!allPrivate) {
    return `These ${count} sessions are not all private, so no ε limits what they show of someone who is in all of them.`;
  }
  return `Someone who is in ${count === 2 ? 'both' : `all ${count}`} sessions will have spent ε = ${number(roundedUp(epsilon))} and δ = ${number(roundedUp(delta))} in all.`
    + (epsilon > 10 ? ' That protects very little.' : '');
}
