package org.weakmediator.mechanism.presl;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.Scale;
import org.weakmediator.mechanism.Meter;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;

/**
 * The columns of PRESL's programs: the aggregator's axes, then the loss if there is one. A play's shares of them run
 * from 0 to {@link Meter#SEAT}. Public data only.
 */
final class Axes {
    /** The search visits boxes in numbers that grow about tenfold with each axis. */
    static final int MOST = 4;

    private final Game game;
    private final Objective objective;
    private final Scale scale;
    private final Meter.Ruler[] rulers;
    private final double lossWidth;

    Axes(Problem problem) {
        game = problem.game();
        objective = problem.objective();
        Meter meter = new Meter(game);
        scale = meter.scale();
        Range loss = objective.lossRange(game);
        lossWidth = loss.width() * game.seats();
        rulers = new Meter.Ruler[scale.axes() + (hasLoss() ? 1 : 0)];
        Arrays.setAll(
                rulers,
                column -> column < scale.axes() ? meter.ruler(scale.coordinateOf(column)) : Meter.Ruler.over(loss));
    }

    static @Nullable String objection(Problem problem) {
        if (problem.game().summary() != null) {
            return "a summary is not a linear aggregator";
        }
        int axes = new Scale(problem.game()).axes();
        if (axes > MOST) {
            return "its grid grows exponentially with the resources, securities or dimensions in use; this game has "
                    + axes + " and the most it takes is " + MOST;
        }
        return problem.objective() instanceof Objective.Quality ? "a quality is not a linear objective" : null;
    }

    Game game() {
        return game;
    }

    Scale scale() {
        return scale;
    }

    /** d. */
    int spatial() {
        return scale.axes();
    }

    int columns() {
        return rulers.length;
    }

    boolean hasLoss() {
        return lossWidth > 0;
    }

    /** W, in the loss's own unit. */
    double lossWidth() {
        return lossWidth;
    }

    /** The units in the whole of a column. */
    double span() {
        return (double) game.seats() * Meter.SEAT;
    }

    /** Constraint 2k caps column k, and constraint 2k + 1 is its floor. The loss has no floor. */
    int constraints() {
        return spatial() + columns();
    }

    static int columnOf(int constraint) {
        return constraint / 2;
    }

    static int signOf(int constraint) {
        return constraint % 2 == 0 ? 1 : -1;
    }

    /** The share of a seat that adds nothing. */
    int idleShare(int column) {
        return -rulers[column].least();
    }

    /** Types with the same options and equal keys have equal shares. NaN promises nothing. */
    double key(PlayerType type) {
        return objective instanceof Objective.ReportedValues ? Double.NaN : game.influenceKey(type);
    }

    /** Writes one option's shares of all columns. */
    void writeShares(PlayerType type, int option, int[] shares, int at) {
        for (int column = 0; column < rulers.length; column++) {
            double amount = column < scale.axes()
                    ? game.influence(type, type.action(option), scale.coordinateOf(column))
                    : objective.loss(game, type, option);
            shares[at + column] = rulers[column].share(amount) - rulers[column].least();
        }
    }
}
