package org.weakmediator.mechanism.internal.numeric;

/**
 * Turns the scores of a player's options into her chances of taking each, and picks an option by such chances. A chance
 * is in proportion to exp(score).
 */
public final class Softmax {
    /**
     * A score this far below the best gets no weight. Its weight could not change a sum that includes the best's 1, and
     * is not worth an exponential.
     */
    private static final double NEGLIGIBLE = -37;

    private Softmax() {}

    /** Turns the first {@code size} scores into probabilities. */
    public static void apply(double[] scores, int size) {
        double best = scores[0];
        for (int i = 1; i < size; i++) {
            best = Math.max(best, scores[i]);
        }
        double total = 0;
        for (int i = 0; i < size; i++) {
            double gap = scores[i] - best;
            scores[i] = gap < NEGLIGIBLE ? 0 : gap == 0 ? 1 : Math.exp(gap);
            total += scores[i];
        }
        double share = 1 / total;
        for (int i = 0; i < size; i++) {
            scores[i] *= share;
        }
    }

    /** The index that a uniform number {@code place}, from 0 to 1, picks. It is never one of probability 0. */
    public static int quantile(double[] probabilities, int size, double place) {
        double left = place;
        int last = 0;
        for (int i = 0; i < size && left >= 0; i++) {
            if (probabilities[i] > 0) {
                left -= probabilities[i];
                last = i;
            }
        }
        return last;
    }
}
