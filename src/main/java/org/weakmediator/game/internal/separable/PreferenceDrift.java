package org.weakmediator.game.internal.separable;

import java.util.Arrays;
import org.weakmediator.game.internal.Box;

/**
 * Bounds how far any type's preference for one action over another can have grown, between what her advice assumed and
 * the truth. It is the part of a certificate that the crowd's errors cause. Terms that the two actions share cancel.
 */
public final class PreferenceDrift {
    /** Beyond this many actions, comparing every pair is too slow, and only the terms that all of them share cancel. */
    private static final int COMPARED_IN_PAIRS = 512;

    private PreferenceDrift() {}

    /** For advice that judged her own action at its best in one box, and each rival at its worst in a box around it. */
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
        MaxPairSum swings = new MaxPairSum();
        double ownRise = game.ownChange(rival, truth);
        double ownFall = game.ownChange(own, truth);
        for (int action = 0; action < table.rows(); action++) {
            swings.add(Math.max(ownRise, table.sum(action, rises)), Math.max(ownFall, table.sum(action, falls)));
        }
        return game.sensitivityRange().high() * swings.largest();
    }

    /**
     * The largest, over two actions, of the rises of the terms that only one has and the falls of those that only the
     * other has. Each term's rise and fall must add up to at least 0.
     */
    public static double largest(TermTable table, double[] rises, double[] falls) {
        double[] actionRises = sumsOfDistinguishing(table, rises);
        double[] actionFalls = sumsOfDistinguishing(table, falls);
        if (table.rows() > COMPARED_IN_PAIRS) {
            MaxPairSum swings = new MaxPairSum();
            for (int action = 0; action < table.rows(); action++) {
                swings.add(actionRises[action], actionFalls[action]);
            }
            return swings.largest();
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
     * How far apart rounding can put two actions' effects when each is added up whole, with its shared terms. Beside an
     * astronomical jam that is more than all that cancels would suggest.
     *
     * @param sizes each term's size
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
