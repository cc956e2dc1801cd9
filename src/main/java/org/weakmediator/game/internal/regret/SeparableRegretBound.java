package org.weakmediator.game.internal.regret;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.Summary;
import org.weakmediator.game.internal.separable.SeparableGame;
import org.weakmediator.game.internal.separable.Term;
import org.weakmediator.game.internal.separable.TermTable;
import org.weakmediator.game.spi.PublishedLoads;

/**
 * A player's own bound in a game whose utilities are sums of curves. Each {@link Term} that two actions share cancels.
 */
final class SeparableRegretBound implements RegretBound {
    private final SeparableGame game;
    private final Range[] box;

    /**
     * How far a switch can move a summary; 0 where the aggregator is the sums, and her effect on it is known exactly.
     */
    private final double summaryShift;

    SeparableRegretBound(SeparableGame game, PublishedLoads published) {
        this.game = game;
        box = new Range[game.aggregators().size()];
        Arrays.setAll(box, k -> published.range(game, k));
        Summary summary = game.summary();
        summaryShift = summary == null ? 0 : summary.sensitivity();
    }

    @Override
    public double of(PlayerType type, int action) {
        TermTable own = game.ownTerms(type);
        int played = type.optionOf(action);
        double bound = 0;
        for (int option = 0; option < type.options(); option++) {
            if (option != played) {
                bound = Math.max(bound, gain(type, own, played, option));
            }
        }
        return bound;
    }

    /** @param own her own terms, in a row for each option, or null if the game's serve her */
    private double gain(PlayerType type, @Nullable TermTable own, int played, int option) {
        TermTable table = own == null ? game.terms() : own;
        int left = own == null ? type.action(played) : played;
        int joined = own == null ? type.action(option) : option;
        double gained = 0;
        double size = 0;
        for (int i = 0; i < table.length(left); i++) {
            if (!table.has(joined, table.id(left, i))) {
                Term term = table.term(table.id(left, i));
                double worst = values(term, box[term.coordinate()]).low();
                gained -= worst;
                size += Math.abs(worst);
            }
        }
        for (int i = 0; i < table.length(joined); i++) {
            if (!table.has(left, table.id(joined, i))) {
                Term term = table.term(table.id(joined, i));
                double best = values(
                                term, afterSwitch(type, type.action(played), type.action(option), term.coordinate()))
                        .high();
                gained += best;
                size += Math.abs(best);
            }
        }
        double worthGained = game.worth(type, option) - game.worth(type, played);
        double sensitivity = game.sensitivity(type);
        return worthGained + sensitivity * gained + Deviations.ROUNDING * (Math.abs(worthGained) + sensitivity * size);
    }

    /** Where a coordinate may be once she has switched. */
    private Range afterSwitch(PlayerType type, int from, int to, int k) {
        double change = game.summary() == null ? game.influence(type, to, k) - game.influence(type, from, k) : 0;
        Range possible = game.aggregatorRange(k);
        return new Range(
                possible.clamp(box[k].low() + change - summaryShift),
                possible.clamp(box[k].high() + change + summaryShift));
    }

    private static Range values(Term term, Range over) {
        return term.curve().valuesOver(over).times(term.factor());
    }
}
