// What is at stake in a plan.

/** The most that a crowd can plausibly change for a player. A bound in advance that is no lower says nothing. */
export const plausibleStakes = plan => plan.parameters.plausibleStakes ?? plan.stakes;
