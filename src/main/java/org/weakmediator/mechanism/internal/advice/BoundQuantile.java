package org.weakmediator.mechanism.internal.advice;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.SeatRows;
import org.weakmediator.game.internal.regret.AdvisedCrowd;
import org.weakmediator.game.spi.OwnBounds;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.game.spi.UnlistedGame;
import org.weakmediator.mechanism.Billboard;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.ExponentialMechanism;
import org.weakmediator.privacy.internal.Ledger;

/**
 * Finds the billboard's {@code mostPlayers}: a number that about nine in ten of the players' own bounds do not pass. It
 * is one of a public grid of round numbers from 0 to the certificate's bound. docs/privacy.md has the proof.
 *
 * <p>A number's <em>surplus</em> is how many players have a bound no higher, less nine tenths of all who reported. One
 * report moves it by at most 1, whether or not her seat was empty. The number that is wanted is the first with no
 * negative surplus.
 */
public final class BoundQuantile {
    public static final String STAGE = "mostPlayers";
    public static final double SHARE = 0.9;

    /** The share of ρ that the stage takes, in a budget that is all accounted in zCDP. */
    public static final double SHARE_OF_RHO = 0.03;

    /** Surpluses and scores are whole numbers, with this many to a player. */
    private static final long PLAYER = 1000;

    private static final long WANTED = Math.round(SHARE * PLAYER);

    /** The digits of the grid's numbers in each decade. Each is about a fifth above the last. */
    private static final int[] DIGITS = {82, 68, 56, 47, 39, 33, 27, 22, 18, 15, 12, 10};

    /** How many numbers the grid has between 0 and the certificate's bound. */
    private static final int STEPS = 12 * DIGITS.length;

    /**
     * The number so many steps below the certificate's bound has a weight of 1/(this + steps)², so that noise errs
     * upwards.
     */
    private static final int FLATNESS = 6;

    /** The number 0 has the weight of the one this many steps below the top. */
    private static final int STEPS_OF_ZERO = 24;

    /** The most that all numbers below any one can weigh, as a multiple of its own weight. */
    private static final double WEIGHT_BELOW =
            STEPS + Math.pow((double) (FLATNESS + STEPS) / (FLATNESS + STEPS_OF_ZERO), 2);

    /** With no list of actions each bound takes a search, so a private run looks at no more than this many seats. */
    private static final int MOST_SEARCHES = 1 << 13;

    private static final int MOST_PARTS = 16;

    private final Problem problem;
    private final @Nullable Stage stage;

    /** One seat, at random, is looked at in each block of this many. */
    private final int stride;

    /** @param stages the mechanism's, of which this spends the one named {@link #STAGE} */
    public BoundQuantile(Problem problem, List<Stage> stages) {
        this.problem = problem;
        stage = stages.stream()
                .filter(each -> each.name().equals(STAGE))
                .findFirst()
                .orElse(null);
        stride = stage != null && problem.game() instanceof UnlistedGame
                ? 1 + (problem.game().seats() - 1) / MOST_SEARCHES
                : 1;
    }

    /** How many players short of the share the result may fall, except with the problem's failure chance β. */
    public double slack() {
        double failure = stride == 1 ? problem.beta() : problem.beta() / 2;
        double noise = stage == null
                ? 0
                : (double) ExponentialMechanism.scale(stage, PLAYER, 1) / PLAYER * Math.log(WEIGHT_BELOW / failure) + 1;
        double sampling = stride == 1 ? 0 : Math.sqrt(blocks() * Math.log(1 / failure) / 2);
        return Math.ceil(stride * (noise + sampling));
    }

    /**
     * Picks it by the exponential mechanism. Where the seats are too few for that to mean anything, it is the
     * certificate's bound.
     */
    public Billboard.MostPlayers release(AdvisedCrowd advised, Ledger ledger, Checkpoint checkpoint) {
        PublishedLoads published = advised.published();
        double[] grid = grid(published.mostRegret());
        if (stage == null
                || grid.length == 1
                || slack() >= SHARE * problem.game().seats()) {
            return new Billboard.MostPlayers(SHARE, published.mostRegret(), 0);
        }
        long seed = Double.doubleToLongBits(ledger.publicFraction());
        long[] surpluses = surpluses(grid, advised, seed, checkpoint);
        double scale = (double) ExponentialMechanism.scale(stage, PLAYER, 1);
        long[] scores = new long[grid.length];
        for (int i = 0; i < grid.length; i++) {
            int steps = i == 0 ? STEPS_OF_ZERO : grid.length - 1 - i;
            long nearness = i == 0 ? surpluses[0] : Math.min(surpluses[i], -surpluses[i - 1]);
            scores[i] = nearness - Math.round(2 * scale * Math.log(FLATNESS + steps));
        }
        return new Billboard.MostPlayers(
                SHARE, grid[ledger.exponential(stage, PLAYER, 1).select(scores)], slack());
    }

    /** Finds it with no noise, for a mechanism that is not private. */
    public Billboard.MostPlayers exact(AdvisedCrowd advised, Checkpoint checkpoint) {
        double[] grid = grid(advised.published().mostRegret());
        long[] surpluses = grid.length == 1 ? new long[1] : surpluses(grid, advised, 1, checkpoint);
        return new Billboard.MostPlayers(
                SHARE,
                grid[
                        IntStream.range(0, grid.length)
                                .filter(i -> surpluses[i] >= 0)
                                .findFirst()
                                .orElseThrow()],
                0);
    }

    /** The numbers to choose from, in ascending order. */
    private static double[] grid(double top) {
        if (!(top > 1e-200 && Double.isFinite(top))) {
            return new double[] {top};
        }
        int decade = (int) Math.floor(Math.log10(top));
        DoubleStream between = IntStream.iterate(0, i -> i + 1)
                .mapToDouble(i -> BigDecimal.valueOf(DIGITS[i % DIGITS.length], 1 + i / DIGITS.length - decade)
                        .doubleValue())
                .filter(number -> number < top)
                .limit(STEPS);
        return DoubleStream.concat(DoubleStream.of(0, top), between).sorted().toArray();
    }

    /** The surplus of each number of the grid. This is the only step here that reads reports. */
    private long[] surpluses(double[] grid, AdvisedCrowd advised, long seed, Checkpoint checkpoint) {
        Crowd crowd = advised.crowd();
        // Bounds that are not private add up the whole crowd first, which is worth doing only once.
        int length = advised.published().isPrivate()
                ? Math.max(MOST_SEARCHES / MOST_PARTS, 1 + blocks() / MOST_PARTS)
                : blocks();
        long[] counts = new ParallelChunks(blocks(), length).sum(checkpoint, (from, to) -> {
            OwnBounds bounds = advised.ownBounds();
            SeatRows rows = new SeatRows(crowd);
            SplittableRandom sampler = new SplittableRandom(seed + from);
            CheckpointPacer pacer = new CheckpointPacer(checkpoint);
            long[] part = new long[grid.length];
            for (int block = from; block < to; block++) {
                int seat = stride == 1 ? block : block * stride + sampler.nextInt(stride);
                if (seat < crowd.seats() && crowd.reported(rows.rowOf(seat))) {
                    pacer.did(crowd.maxOptions() + problem.game().dimensions().size());
                    part[firstAtLeast(grid, bounds.of(seat))]++;
                }
            }
            return part;
        });
        Arrays.parallelPrefix(counts, Long::sum);
        long players = counts[counts.length - 1];
        return Arrays.stream(counts)
                .map(count -> PLAYER * count - WANTED * players)
                .toArray();
    }

    private static int firstAtLeast(double[] grid, double bound) {
        int found = bound <= 0 ? 0 : Arrays.binarySearch(grid, bound);
        return Math.min(grid.length - 1, found < 0 ? -found - 1 : found);
    }

    private int blocks() {
        return 1 + (problem.game().seats() - 1) / stride;
    }
}
