package org.weakmediator.game.internal.regret;

import org.weakmediator.game.PlayerType;

/**
 * Bounds one player's regret, wherever the true aggregator lies within the billboard's radius. Her own action is taken
 * at its worst there, and each rival at its best, once her switch has moved the aggregator. Used by one thread.
 */
@FunctionalInterface
interface RegretBound {

    /** The most that she gains by leaving this action, in the game's unit: at least 0. */
    double of(PlayerType type, int action);
}
