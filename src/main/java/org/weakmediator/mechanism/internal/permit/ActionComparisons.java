package org.weakmediator.mechanism.internal.permit;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.Box;
import org.weakmediator.game.internal.separable.SeparableGame;
import org.weakmediator.game.internal.separable.Term;
import org.weakmediator.game.internal.separable.TermTable;

/**
 * Decides which of a player's options are clearly worse than another, so that {@link LocalRule} does not permit them.
 * It compares bounds on their utilities that hold over a whole <em>cell</em>, a box of grid points. Safe to share
 * between threads.
 *
 * <p>The options that one is compared with are its <em>rivals</em>. It is <em>beaten</em> when, in one of its
 * {@link SharedTerms} groups, a rival's utility less the tolerance is above its own.
 *
 * <p>Every number of a rival is rounded down and every number of its own is rounded up, by more than the sums can err.
 * So a beaten option is truly worse at a grid point, and her best there is never beaten. Each step is also monotone in
 * floating point, so what is beaten over a cell is beaten at each of its points.
 */
final class ActionComparisons {
    private final SharedTerms shared;
    private final boolean rowsAreOptions;
    private final double tolerance;
    private final double rounding;
    private final Effects possible;
    private final @Nullable Effects certain;

    /** The crowd's effect for each {@link SharedTerms} entry: when its action is the one judged, and when a rival. */
    private record Effects(double[] own, double[] rival) {}

    /**
     * The boxes of aggregators over which one cell's actions are compared.
     *
     * @param points spans the cell's grid points; null for a single point
     * @param own where the aggregator may be when an action is judged, from any of those points
     * @param rival where it may be after a switch to a rival
     */
    record Boxes(@Nullable Box points, Box own, Box rival) {}

    /** @param rowsAreOptions whether the table is one player's own, and not the game's with a row for each action */
    ActionComparisons(SharedTerms shared, boolean rowsAreOptions, Boxes boxes, double tolerance) {
        this.shared = shared;
        this.rowsAreOptions = rowsAreOptions;
        this.tolerance = tolerance;
        rounding = (boxes.own.low().length + 8) * 0x1p-52;
        possible = effects(
                term -> term.valuesOver(boxes.own).high(),
                term -> term.valuesOver(boxes.rival).low());
        // Each point lies in its own boxes, so there the judged action is no worse than this, and a rival no better.
        Box points = boxes.points;
        certain = points == null
                ? null
                : effects(
                        term -> term.valuesOver(points).low(),
                        term -> term.valuesOver(points).high());
    }

    /** Writes each option's worth (its utility before the crowd's effect), rounded down and up, for {@link #mark}. */
    void readWorths(SeparableGame game, PlayerType type, PermittedOptions permitted) {
        for (int option = 0; option < type.options(); option++) {
            double worth = game.worth(type, option);
            permitted.lowest[option] = down(worth);
            permitted.highest[option] = up(worth);
        }
    }

    /**
     * Marks the options that are not beaten all over the cell, and returns whether none of those is beaten anywhere.
     * Each option's worth lies from {@link PermittedOptions#lowest} to {@link PermittedOptions#highest}.
     *
     * @param worthsVary whether those cover many players' worths, and are not just one's rounding
     */
    boolean mark(PlayerType type, double sensitivity, boolean worthsVary, PermittedOptions permitted) {
        int marked = markByAllTerms(type, sensitivity, permitted);
        if (marked > 1 && shared.groupCount() > 1) {
            findLeaders(type, sensitivity, permitted.lowest, possible, permitted.leaders);
            for (int option = 0; option < type.options(); option++) {
                if (permitted.has(option)
                        && isBeaten(type, option, sensitivity, permitted.highest, possible, permitted.leaders)) {
                    permitted.remove(option);
                    marked--;
                }
            }
        }
        // No set is empty, so a lone candidate is permitted everywhere.
        return marked == 1 || certain == null || noneCanBeBeaten(type, sensitivity, worthsVary, certain, permitted);
    }

    /** For each action, a bound on the size of the crowd's effect anywhere in a box, added up term by term. */
    double[] sizes(Box box) {
        double[] byEntry =
                shared.sums(shared.table().map(term -> term.valuesOver(box).magnitude()));
        double[] sizes = new double[shared.table().rows()];
        Arrays.setAll(sizes, row -> byEntry[shared.firstEntry(row)]);
        return sizes;
    }

    /**
     * How much the crowd's effect on an option varies between the cell's points, leaving out the shared terms that
     * cancel in its last group. It is 0 for a single point.
     */
    double doubt(PlayerType type, int option) {
        int entry = shared.firstEntry(row(type, option) + 1) - 1;
        return certain == null ? 0 : certain.rival[entry] - certain.own[entry];
    }

    /**
     * Marks the options that are not beaten in group 0, where no term cancels, and returns how many there are. This
     * decides most players. A utility that is NaN beats nothing and is not beaten.
     */
    private int markByAllTerms(PlayerType type, double sensitivity, PermittedOptions permitted) {
        int options = type.options();
        double best = Double.NEGATIVE_INFINITY;
        for (int option = 0; option < options; option++) {
            double rival = possible.rival[shared.firstEntry(row(type, option))];
            best = Math.max(best, permitted.lowest[option] + sensitivity * rival);
        }
        double bar = best - tolerance;
        int marked = 0;
        for (int first = 0; first < options; first += Long.SIZE) {
            long bits = 0;
            for (int option = first; option < Math.min(options, first + Long.SIZE); option++) {
                double own = possible.own[shared.firstEntry(row(type, option))];
                bits |= (permitted.highest[option] + sensitivity * own < bar ? 0L : 1L) << option;
            }
            permitted.setWord(first / Long.SIZE, bits);
            marked += Long.bitCount(bits);
        }
        return marked;
    }

    private boolean noneCanBeBeaten(
            PlayerType type, double sensitivity, boolean worthsVary, Effects effects, PermittedOptions permitted) {
        findLeaders(type, sensitivity, worthsVary ? permitted.highest : permitted.lowest, effects, permitted.leaders);
        double[] ownWorths = worthsVary ? permitted.lowest : permitted.highest;
        for (int option = 0; option < type.options(); option++) {
            if (permitted.has(option) && isBeaten(type, option, sensitivity, ownWorths, effects, permitted.leaders)) {
                return false;
            }
        }
        return true;
    }

    private void findLeaders(
            PlayerType type, double sensitivity, double[] worths, Effects effects, TopTwoUtilities leaders) {
        leaders.makeRoom(shared.groupCount());
        for (int option = 0; option < type.options(); option++) {
            int row = row(type, option);
            for (int entry = shared.firstEntry(row); entry < shared.firstEntry(row + 1); entry++) {
                leaders.clear(shared.group(entry));
            }
        }
        for (int option = 0; option < type.options(); option++) {
            int row = row(type, option);
            for (int entry = shared.firstEntry(row); entry < shared.firstEntry(row + 1); entry++) {
                leaders.enter(shared.group(entry), option, worths[option] + sensitivity * effects.rival[entry]);
            }
        }
    }

    private boolean isBeaten(
            PlayerType type,
            int option,
            double sensitivity,
            double[] worths,
            Effects effects,
            TopTwoUtilities leaders) {
        int row = row(type, option);
        for (int entry = shared.firstEntry(row); entry < shared.firstEntry(row + 1); entry++) {
            double bar = leaders.bestRival(shared.group(entry), option) - tolerance;
            if (worths[option] + sensitivity * effects.own[entry] < bar) {
                return true;
            }
        }
        return false;
    }

    private int row(PlayerType type, int option) {
        return rowsAreOptions ? option : type.action(option);
    }

    private Effects effects(ToDoubleFunction<Term> own, ToDoubleFunction<Term> rival) {
        TermTable table = shared.table();
        return new Effects(
                shared.sums(table.map(term -> up(own.applyAsDouble(term)))),
                shared.sums(table.map(term -> down(rival.applyAsDouble(term)))));
    }

    /** Raises a number by more than the sums can err. Adding {@code MIN_NORMAL} covers underflow. */
    private double up(double x) {
        return Math.max(x * (1 + rounding), x * (1 - rounding)) + Double.MIN_NORMAL;
    }

    private double down(double x) {
        return Math.min(x * (1 + rounding), x * (1 - rounding)) - Double.MIN_NORMAL;
    }
}
