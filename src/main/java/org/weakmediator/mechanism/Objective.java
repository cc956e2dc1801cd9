package org.weakmediator.mechanism;

import java.util.Objects;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/**
 * What the organiser prefers among a game's equilibria. {@link Loss} and {@link ReportedValues} are <em>linear</em>:
 * each is a sum of one number for each player.
 */
public sealed interface Objective {
    /** No preference: any equilibrium will do. */
    record None() implements Objective {}

    /**
     * Minimise the sum over players of her weight × the loss of her action, such as the carbon that it emits.
     *
     * @param byAction the loss of each action, in the game's order
     */
    record Loss(double[] byAction) implements Objective {}

    /** Maximise the sum of the players' own values for their actions. The game must have a limit on values. */
    record ReportedValues() implements Objective {}

    /**
     * Maximise a function of the aggregator, in a game where players can move only one of its coordinates.
     *
     * @param curve the quality at each value of that coordinate
     */
    record Quality(Curve curve) implements Objective {}

    /**
     * Lower the sum of what crowding costs every player, such as the total time on the road, in a network or a
     * congestion game. The tolerance says how much regret that may cause.
     */
    record TotalCost() implements Objective {}

    /**
     * What one player adds to the total loss by taking one of her options. Under {@link ReportedValues} it is minus her
     * value, and under an objective that is not linear it is 0.
     */
    default double loss(Game game, PlayerType type, int option) {
        if (this instanceof Loss loss) {
            return game.weight(type) * loss.byAction()[type.action(option)];
        }
        return this instanceof ReportedValues ? -type.value(option) : 0;
    }

    /**
     * A range that includes 0 and every {@link #loss} that the game's limits allow one seat.
     *
     * @throws NullPointerException for {@link ReportedValues} and a game with no limit on values
     */
    default Range lossRange(Game game) {
        Range range = Range.ZERO;
        if (this instanceof Loss loss) {
            for (double each : loss.byAction()) {
                range = range.including(each * game.weightRange().high());
            }
        } else if (this instanceof ReportedValues) {
            range = range.including(Objects.requireNonNull(game.valueRange()).times(-1));
        }
        return range;
    }
}
