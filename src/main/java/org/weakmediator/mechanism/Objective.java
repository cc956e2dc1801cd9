package org.weakmediator.mechanism;

import java.util.Objects;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;

/** What to prefer among equilibria. */
public sealed interface Objective {
    record None() implements Objective {}

    /** Minimise the sum over players of weight × the loss of her action. One number for each action of the game. */
    record Loss(double[] byAction) implements Objective {}

    /** Maximise the sum of the players' values. */
    record ReportedValues() implements Objective {}

    /** Maximise a curve of the aggregator. */
    record Quality(Curve curve) implements Objective {}

    /** One play's loss under a linear objective, and 0 under any other. */
    default double loss(Game game, PlayerType type, int option) {
        if (this instanceof Loss loss) {
            return game.weight(type) * loss.byAction()[type.action(option)];
        }
        return this instanceof ReportedValues ? -type.value(option) : 0;
    }

    /** Spans 0 and every loss that the limits allow one seat. */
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
