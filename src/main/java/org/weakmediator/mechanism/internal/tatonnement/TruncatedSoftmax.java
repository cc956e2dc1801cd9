package org.weakmediator.mechanism.internal.tatonnement;

/**
 * Works out the chance that a player takes each option in one round of tâtonnement, favouring the better ones and never
 * taking a poor one. Those chances are her <em>mix</em>. Used by one thread.
 *
 * <p>An option's <em>score</em> is its utility at the round's prices, scaled as {@link PriceAdvice} says, and its
 * <em>gap</em> is its score less her best score. Its chance is in proportion to its weight, e^gap − e^−5, which is 0
 * once the gap is below −5. A plain softmax would give poor options some chance, and so in a large crowd somebody would
 * play one.
 */
final class TruncatedSoftmax {
    /** The <em>cut</em>: an option whose score is this far below her best, or further, has no weight. */
    static final double CUT = 5;

    private static final double WEIGHT_AT_CUT = Math.exp(-CUT);

    /** Each option's score, which the caller writes before {@link #weigh}. */
    final double[] scores;

    private final int[] options;
    private final double[] weights;
    private int size;
    private double total;

    TruncatedSoftmax(int maxOptions) {
        scores = new double[Math.max(3, maxOptions)];
        options = new int[scores.length];
        weights = new double[scores.length];
    }

    /** Works out the mix from the first {@code count} scores. Some option always has weight, even if scores are NaN. */
    void weigh(int count) {
        int best = 0;
        double highest = scores[0];
        for (int option = 1; option < count; option++) {
            if (scores[option] > highest) {
                highest = scores[option];
                best = option;
            }
        }
        int found = 0;
        double sum = 0;
        for (int option = 0; option < count; option++) {
            double gap = scores[option] - highest;
            if (gap > -CUT || option == best) {
                weights[found] = (gap < 0 ? Math.exp(gap) : 1) - WEIGHT_AT_CUT;
                sum += weights[found];
                options[found++] = option;
            }
        }
        size = found;
        total = sum;
    }

    /** Works out the mix of selling, holding and buying one unit, as options 0, 1 and 2, from the score of buying. */
    void weighPositions(double buying) {
        scores[0] = -buying;
        scores[1] = 0;
        scores[2] = buying;
        weigh(3);
    }

    /** The number of options that have weight. {@link #option} and {@link #chance} index those, in her order. */
    int size() {
        return size;
    }

    int option(int index) {
        return options[index];
    }

    double chance(int index) {
        return size == 1 ? 1 : weights[index] / total;
    }

    /** The option that a uniform number {@code place}, from 0 to 1, picks from her mix. */
    int optionAt(double place) {
        double left = place * total;
        int passed = 0;
        // Counting is quicker than stopping at the option, since the processor cannot guess which it will be.
        for (int index = 0; index < size - 1; index++) {
            left -= weights[index];
            passed += left < 0 ? 0 : 1;
        }
        return options[passed];
    }
}
