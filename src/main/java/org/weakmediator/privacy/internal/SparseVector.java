package org.weakmediator.privacy.internal;

import java.util.function.IntToLongFunction;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.Stage;

/**
 * Privately finds the first of many numbers, the <em>queries</em>, that is at or below a threshold, and releases only
 * which one it was. Where one report changes a query by at most Δ, it is ε-private with threshold noise of scale 2Δ/ε
 * and query noise of scale 4Δ/ε. The proof is in docs/privacy.md, "Sparse vector".
 *
 * <p>A query's <em>cutoff</em> is the noisy threshold plus its own noise, and the query <em>fires</em> when its value
 * is at or below that. Cutoffs are secret.
 */
public final class SparseVector {
    private static final int MOST_HALVINGS = 62;
    private static final int QUICK_MARKS = 512;

    /** The most queries that one {@link #sweep} takes. */
    public static final double LARGEST_SWEEP = 0x1p62;

    private final long queryScale;
    private final long noisyThreshold;
    private final Coins coins;

    /** Is told of each query in a {@link #sweep} whose cutoff reaches the floor. */
    @FunctionalInterface
    public interface Survivor {
        void accept(long index, long cutoff);
    }

    SparseVector(Stage stage, long sensitivity, long threshold, Coins coins) {
        this.queryScale = queryScale(stage, sensitivity);
        this.noisyThreshold = threshold + NoiseSamplers.laplace(queryScale / 2, coins);
        this.coins = coins;
    }

    /** The scale b of a query's noise: 4Δ/ε, rounded up. It is twice the threshold's. */
    public static long queryScale(Stage stage, long sensitivity) {
        return 2 * NoiseSamplers.scaleAtLeast(2.0 * (double) sensitivity / stage.epsilon());
    }

    /**
     * A distance t that the threshold's noise and a query's together exceed, in a given direction, with at most this
     * chance. It solves (4e^(−t/b) − e^(−2t/b)) / 6 = chance for the query scale b, and adds 2, since each integer
     * noise is within 1 of a continuous one.
     */
    public static double margin(long queryScale, double chance) {
        double bounded = Math.min(chance, 0.5);
        double decay = 6 * bounded / (2 + Math.sqrt(4 - 6 * bounded));
        return 2 - (double) queryScale * Math.log(decay);
    }

    /** Asks the queries in order. Returns the index of the first that fires, or -1. */
    public int first(int queries, IntToLongFunction value) {
        for (int index = 0; index < queries; index++) {
            if (value.applyAsLong(index) <= drawCutoff()) {
                return index;
            }
        }
        return -1;
    }

    /** Draws the cutoff of one more query. */
    public long drawCutoff() {
        return noisyThreshold + NoiseSamplers.laplace(queryScale, coins);
    }

    /**
     * Draws the cutoffs of many queries, and reports those that reach the floor. The others cannot fire if their values
     * are at least the floor, and cost no time. The result has exactly the distribution of drawing each in turn.
     */
    public void sweep(long queries, long floor, Survivor survivor) {
        // Noise reaches j scales with e^-j times the chance that it reaches 0, and e^-j = 2^-j · (2/e)^j.
        int scales = (int) Math.min(MOST_HALVINGS, Math.max(0, floor - noisyThreshold) / queryScale);
        for (long index = nextMark(0, queries, scales); index < queries; index = nextMark(index + 1, queries, scales)) {
            if (confirms(scales)) {
                long cutoff = drawCutoff() + scales * queryScale;
                if (cutoff >= floor) {
                    survivor.accept(index, cutoff);
                }
            }
        }
    }

    /**
     * The lowest floor at which a {@link #sweep} of so many queries is quick, and is expected to report at most about
     * so many survivors.
     */
    public double floorFor(double queries, double survivors) {
        double forSurvivors = Math.log(queries / (2 * survivors));
        double forMarks = Math.ceil(Math.log(queries / QUICK_MARKS) / Math.log(2));
        return (double) noisyThreshold + (double) queryScale * Math.max(1, Math.max(forSurvivors, forMarks));
    }

    public long scale() {
        return queryScale;
    }

    /**
     * Marks each index with probability 2^-halvings, and returns the first marked one from {@code from} on, or
     * {@code end} when there is none before that.
     */
    private long nextMark(long from, long end, int halvings) {
        long odds = 1L << halvings;
        for (long start = from; start < end; ) {
            long block = Math.min(odds, end - start);
            if (!Bernoulli.noneOf(block, odds, coins)) {
                while (true) {
                    long offset = coins.below(block);
                    if (Bernoulli.noneOf(offset, odds, coins)) {
                        return start + offset;
                    }
                }
            }
            start += block;
        }
        return end;
    }

    /** Whether to keep a marked query: true with probability (2/e)^scales. */
    private boolean confirms(int scales) {
        for (int i = 0; i < scales; i++) {
            if (!Bernoulli.twoOverE(coins)) {
                return false;
            }
        }
        return true;
    }
}
