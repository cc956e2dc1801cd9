package org.weakmediator.game.internal.separable;

import org.weakmediator.game.PlayerType;

/**
 * Saves comparing every portfolio in a market, by letting a trader decide on each security separately: sell, hold or
 * buy.
 *
 * <p>It applies where an action is one <em>position</em> in each dimension, −1, 0 or 1 unit of it, and her weight and
 * sensitivity are 1. Each unit has a worth of its own, so she can choose d times among 3 positions in place of once
 * among 3^d actions.
 */
public interface Positions {
    /** What a position of 1 is worth to her before she pays. */
    double unitWorth(PlayerType type, int dimension);

    /** The index of the action that is made of these positions, one for each dimension. */
    int action(int[] positions);
}
