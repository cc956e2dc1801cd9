package org.weakmediator.game.internal.separable;

import java.util.Arrays;
import org.weakmediator.game.internal.Box;

/**
 * Bounds the regret that arises because advice assumed one aggregator and the crowd produced another. It is part of a
 * certificate's regret bound.
 *
 * <p>The <em>drift</em> is how far any type's preference for one action over another can have grown between those two
 * aggregators. Each {@link Term} that the two actions share cancels.
 */
public final class PreferenceDrift {
    /**
     * The most actions for which every pair is compared. With more that is too slow, and only the terms that all of
     * them share cancel.
     */
    private static final int COMPARED_IN_PAIRS = 512;

    private PreferenceDrift() {}

    /**
     * The bound, in the game's unit, for advice that judged her own action at its best in one box, and each rival
     * action at its worst in a box around that.
     *
     * @param truth a box that holds the true aggregator
     */
    public static double between(SeparableGame game, Box own, Box rival, Box truth) {
        TermTable table = game.terms();
        double[] rises = table.map(
                term -> term.valuesOver(truth).high() - term.valuesOver(rival).low());
        double[] falls = table.map(
                term -> term.valuesOver(own).high() - term.valuesOver(truth).low());
        if (!game.allowsOwnTerms()) {
            return game.sensitivityRange().high() * largest(table, rises, falls);
        }
        // Any action may have her own curves in place of the game's, so no term is sure to cancel.
        MaxPairSum pairs = new MaxPairSum();
        double ownRise = game.ownChange(rival, truth);
        double ownFall = game.ownChange(own, truth);
        for (int action = 0; action < table.rows(); action++) {
            pairs.add(Math.max(ownRise, table.sum(action, rises)), Math.max(ownFall, table.sum(action, falls)));
        }
        return game.sensitivityRange().high() * pairs.largest();
    }

    /**
     * The largest total, over pairs of actions, of the rises of the terms that only the first has and the falls of
     * those that only the second has. The arrays are by term id, and each term's rise and fall must add up to at least
     * 0. For a table of very many actions it is an upper bound on that total.
     */
    public static double largest(TermTable table, double[] rises, double[] falls) {
        double[] actionRises = sumsOfDistinguishing(table, rises);
        double[] actionFalls = sumsOfDistinguishing(table, falls);
        if (table.rows() > COMPARED_IN_PAIRS) {
            MaxPairSum pairs = new MaxPairSum();
            for (int action = 0; action < table.rows(); action++) {
                pairs.add(actionRises[action], actionFalls[action]);
            }
            return pairs.largest();
        }
        double largest = 0;
        for (int own = 0; own < table.rows(); own++) {
            for (int rival = 0; rival < table.rows(); rival++) {
                if (own != rival && actionRises[rival] + actionFalls[own] > largest) {
                    largest = Math.max(
                            largest, sumOutside(table, rival, own, rises) + sumOutside(table, own, rival, falls));
                }
            }
        }
        return largest;
    }

    /**
     * How far apart floating-point rounding can put two actions' effects when each is added up whole, with its shared
     * terms. A huge shared term, such as a jammed road's cost, cancels from the comparison but still adds to this.
     *
     * @param sizes each term's absolute size, by id
     */
    public static double rounding(TermTable table, double[] sizes) {
        double largest = 0;
        for (int action = 0; action < table.rows(); action++) {
            largest = Math.max(largest, (table.length(action) + 4) * table.sum(action, sizes));
        }
        return 0x1p-52 * largest;
    }

    /** Each action's sum, without the terms that every action has. */
    private static double[] sumsOfDistinguishing(TermTable table, double[] byTerm) {
        double[] kept = new double[byTerm.length];
        Arrays.setAll(kept, id -> table.rowsWith(id) == table.rows() ? 0 : byTerm[id]);
        double[] sums = new double[table.rows()];
        Arrays.setAll(sums, action -> table.sum(action, kept));
        return sums;
    }

    /** The sum over an action's terms that the other lacks. */
    private static double sumOutside(TermTable table, int action, int other, double[] byTerm) {
        double sum = 0;
        int j = 0;
        for (int i = 0; i < table.length(action); i++) {
            int id = table.id(action, i);
            while (j < table.length(other) && table.id(other, j) < id) {
                j++;
            }
            sum += j < table.length(other) && table.id(other, j) == id ? 0 : byTerm[id];
        }
        return sum;
    }
}
