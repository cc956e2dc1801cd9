package org.weakmediator.mechanism.internal.presl.program;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;

/**
 * Defines the totals over the crowd that PRESL and NPRESL try to hit, and what a player's option adds to each. It holds
 * public data only.
 *
 * <p>Each total is a <em>column</em>: the aggregator's axes come first, and then the loss if there is one. What an
 * option adds to a column is its <em>share</em>, in fixed-point units from 0 to
 * {@link FixedPointAggregator#UNITS_PER_SEAT}.
 */
public final class ColumnLayout {
    /** The most axes that PRESL takes. The number of cells that its search visits grows about tenfold with each. */
    static final int MOST_AXES = 4;

    private final Game game;
    private final Objective objective;
    private final Scale scale;
    private final FixedPointAggregator.Quantizer[] quantizers;
    private final double lossWidth;

    public ColumnLayout(Problem problem) {
        game = problem.game();
        objective = problem.objective();
        FixedPointAggregator fixedPoint = new FixedPointAggregator(game);
        scale = fixedPoint.scale();
        Range loss = objective.lossRange(game);
        lossWidth = loss.width() * game.seats();
        quantizers = new FixedPointAggregator.Quantizer[scale.axes() + (hasLoss() ? 1 : 0)];
        Arrays.setAll(
                quantizers,
                column -> column < scale.axes()
                        ? fixedPoint.quantizer(scale.coordinateOf(column))
                        : FixedPointAggregator.Quantizer.over(loss));
    }

    public static @Nullable String objection(Problem problem) {
        if (problem.game().summary() != null) {
            return "a summary is not a linear aggregator";
        }
        int axes = new Scale(problem.game()).axes();
        if (axes > MOST_AXES) {
            return "its grid grows exponentially with the resources, securities or dimensions in use; this game has "
                    + axes + " and the most it takes is " + MOST_AXES;
        }
        if (problem.objective() instanceof Objective.TotalCost) {
            return "a total cost is not a linear objective";
        }
        return problem.objective() instanceof Objective.Quality ? "a quality is not a linear objective" : null;
    }

    public Game game() {
        return game;
    }

    public Scale scale() {
        return scale;
    }

    /** The number d of the aggregator's axes, which are all the columns but the loss. */
    public int axisCount() {
        return scale.axes();
    }

    public int columns() {
        return quantizers.length;
    }

    public boolean hasLoss() {
        return lossWidth > 0;
    }

    /**
     * The width W of the range of the crowd's total loss, in the loss's own unit. It is 0 when there is no loss column.
     */
    public double lossWidth() {
        return lossWidth;
    }

    /** The width of the range of a column's sum over all seats, in fixed-point units. */
    public double span() {
        return (double) game.seats() * FixedPointAggregator.UNITS_PER_SEAT;
    }

    /**
     * The number of constraints. Constraint 2k caps column k, and constraint 2k + 1 is its floor. The loss has no
     * floor.
     */
    public int constraints() {
        return axisCount() + columns();
    }

    public static int columnOf(int constraint) {
        return constraint / 2;
    }

    /**
     * The sign by which a constraint multiplies its column, so that each is an upper bound: 1 for a cap, -1 for a
     * floor.
     */
    public static int signOf(int constraint) {
        return constraint % 2 == 0 ? 1 : -1;
    }

    /** The share of a seat that adds nothing. */
    public int idleShare(int column) {
        return -quantizers[column].least();
    }

    /**
     * A number by which to spot equal shares without computing them: types with the same options and equal keys have
     * equal shares. It is NaN, which equals no key, when there is no such shortcut.
     */
    public double key(PlayerType type) {
        return objective instanceof Objective.ReportedValues ? Double.NaN : game.influenceKey(type);
    }

    /** Writes one option's shares of all columns. */
    public void writeShares(PlayerType type, int option, int[] shares, int at) {
        for (int column = 0; column < quantizers.length; column++) {
            double amount = column < scale.axes()
                    ? game.influence(type, type.action(option), scale.coordinateOf(column))
                    : objective.loss(game, type, option);
            shares[at + column] = quantizers[column].share(amount) - quantizers[column].least();
        }
    }
}
