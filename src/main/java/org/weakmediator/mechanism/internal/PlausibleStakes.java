package org.weakmediator.mechanism.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.game.Game;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.Box;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.game.internal.separable.SeparableGame;
import org.weakmediator.game.internal.separable.Term;
import org.weakmediator.game.internal.separable.TermTable;

/**
 * Estimates the stakes that a real crowd would meet, by leaving out what a curve does at loads that no crowd would
 * reach. The game's own stakes assume that every seat crowds onto one action, so one closed road makes them
 * astronomical, and any bound looks small beside them.
 *
 * <p>It reads only the public game, so it is a rule of thumb. It decides what a plan says, and no bound rests on it.
 */
final class PlausibleStakes {
    /** A curve <em>runs away</em> if it outgrows its gentler part by this factor. Its steep part is then ignored. */
    private static final double RUNAWAY = 4;
    /** An action that can cost this many times what another costs in all is taken to be avoided. */
    private static final double HOPELESS = 30;

    private PlausibleStakes() {}

    /**
     * The estimate, in the game's unit. It is at most the game's stakes, and equal to them where no curve runs away.
     */
    static double of(Game game) {
        if (!(game instanceof SeparableGame separable)) {
            return game.stakes();
        }
        TermTable table = separable.terms();
        double[] swings = table.map(term -> Math.abs(term.factor()) * swing(game, term));
        double[] sizes = table.map(term -> Math.abs(term.factor() * term.curve().at(empty(game, term))));
        for (int id = 0; id < table.size(); id++) {
            // What every action has alike decides no choice.
            boolean common = table.rowsWith(id) == table.rows();
            swings[id] = common ? 0 : swings[id];
            sizes[id] = common ? 0 : sizes[id] + swings[id];
        }
        double limit = HOPELESS
                * IntStream.range(0, table.rows())
                        .mapToDouble(action -> table.sum(action, sizes))
                        .filter(size -> size > 0)
                        .min()
                        .orElse(0);
        double largest = IntStream.range(0, table.rows())
                .filter(action -> table.sum(action, sizes) <= limit)
                .mapToDouble(action -> table.sum(action, swings))
                .filter(swing -> swing > 0)
                .max()
                .orElseGet(() -> Math.min(limit, Arrays.stream(swings).sum()));
        double stakes = Math.max(separable.sensitivityRange().high() * largest, ofOwnCurves(separable));
        return Math.min(Math.min(game.stakes(), stakes), withinValues(separable, table));
    }

    /**
     * How much a term's curve varies over its whole range. For a curve that runs away it is a gentler figure: the cost
     * of a smaller crowd (a half, a quarter and so on) scaled up in proportion, whichever is least.
     */
    private static double swing(Game game, Term term) {
        Range range = game.aggregatorRange(term.coordinate());
        double span = term.curve().valuesOver(range).width();
        double empty = empty(game, term);
        double farthest = range.high() - empty >= empty - range.low() ? range.high() : range.low();
        double gentle = span;
        for (long parts = 2; parts <= game.seats(); parts *= 2) {
            Range smallerCrowd = Range.between(empty, empty + (farthest - empty) / (double) parts);
            double cost = term.curve().valuesOver(smallerCrowd).magnitude();
            gentle = cost > 0 ? Math.min(gentle, cost * (double) parts) : gentle;
        }
        return span > RUNAWAY * gentle ? gentle : span;
    }

    /**
     * A cap on the stakes from the range of players' values, or infinity if there is none. Where the crowd has no
     * effect on some action, nobody with that option bears much more than her values can differ by.
     */
    private static double withinValues(SeparableGame game, TermTable table) {
        Range values = game.valueRange();
        boolean escapes = IntStream.range(0, table.rows()).anyMatch(action -> table.length(action) == 0);
        return escapes && values != null && values.width() > 0
                ? HOPELESS * Math.max(values.width(), game.largestOtherWorth())
                : Double.POSITIVE_INFINITY;
    }

    private static double ofOwnCurves(SeparableGame game) {
        Scale scale = new Scale(game);
        double[] lowest = scale.toAggregator(new double[scale.axes()]);
        return game.ownChange(Box.at(lowest), scale.around(lowest, lowest, 1));
    }

    private static double empty(Game game, Term term) {
        return game.aggregatorRange(term.coordinate()).clamp(game.summary() == null ? game.base(term.coordinate()) : 0);
    }
}
