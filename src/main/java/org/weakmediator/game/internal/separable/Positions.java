package org.weakmediator.game.internal.separable;

import org.weakmediator.game.PlayerType;

/**
 * Actions that are one position in each dimension: −1, 0 or 1 unit of it, for a player of weight and sensitivity 1.
 * Each unit has a worth of its own, so she can choose d times among 3 positions in place of once among 3^d actions.
 */
public interface Positions {
    /** What a position of 1 is worth to her before she pays. */
    double unitWorth(PlayerType type, int dimension);

    /** The action made of these positions. */
    int action(int[] positions);
}
