package org.weakmediator.mechanism.internal.presl.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.numeric.Simplex;

/**
 * Scores a candidate in PRESL's search: works out how near the players' permitted actions can come to a given
 * aggregator and loss.
 *
 * <p>This is the paper's linear program. Its <em>constraints</em> hold each axis of the aggregator to the candidate's,
 * and cap the loss. Its value Q is the least amount by which a mixed profile of permitted options can violate its worst
 * constraint. Values and bounds are in fixed-point units.
 *
 * <p>It is solved by column generation. A {@link Simplex} mixes the pure profiles found so far, and its prices pick the
 * next in one pass over the {@link PlayerGroups}. The lower and upper bounds on Q are both recomputed from the
 * profiles, so an error in the simplex can cost time but cannot give a wrong bound.
 */
public final class LinearProgram {
    /**
     * The limit on pivots, which is far more than has been needed. Privacy rests on the answer's two ends coming within
     * the tolerance before it: see docs/mechanisms/presl.md.
     */
    private static final int MOST_PIVOTS = 20_000;

    private static final int PIVOTS_BEFORE_RESTART = 1_000;
    private static final int WORTH_SHARING = 8_192;

    private final ColumnLayout layout;
    private final List<PlayerGroups> reach;
    private final Checkpoint checkpoint;
    private final boolean parallel;
    private final List<Vertex> vertices = new ArrayList<>();

    /** The pure profile in which everyone plays her cheapest option at these prices, and its total shares. */
    public record Vertex(double[] prices, long[] sums) {}

    /**
     * Bounds on Q: it lies from {@code lower}, which the cut proves, to {@code upper}, which the mix of vertices
     * reaches.
     */
    public record Answer(double lower, double upper, DualCut cut, double[] mix) {}

    /** Says whether the bounds on Q found so far are good enough to stop at. */
    @FunctionalInterface
    public interface Enough {
        boolean test(double lower, double upper);
    }

    public LinearProgram(ColumnLayout layout, List<PlayerGroups> reach, Checkpoint checkpoint) {
        this.layout = layout;
        this.reach = reach;
        this.checkpoint = checkpoint;
        this.parallel = reach.stream().mapToInt(PlayerGroups::size).sum() > WORTH_SHARING;
    }

    public List<Vertex> vertices() {
        return vertices;
    }

    /** Whether Q is at most the cutoff. The answer may go either way when they are within the tolerance. */
    public boolean isAtMost(double[] bounds, double cutoff, double tolerance) {
        return solve(bounds, (lower, upper) -> lower > cutoff || upper <= cutoff || upper - lower <= tolerance).lower
                <= cutoff;
    }

    public Answer solve(double[] bounds, Enough enough) {
        if (vertices.isEmpty()) {
            vertices.add(cheapest(new double[layout.columns()]));
        }
        if (bounds.length == 0) {
            return new Answer(0, 0, new DualCut(bounds, 0), new double[] {1});
        }
        Simplex simplex = start(bounds, 0);
        DualCut best = new DualCut(new double[bounds.length], Double.NEGATIVE_INFINITY);
        for (int pivot = 1; ; pivot++) {
            if (pivot % PIVOTS_BEFORE_RESTART == 0) {
                simplex = start(bounds, pivot / PIVOTS_BEFORE_RESTART);
            }
            if (simplex.improve() && pivot < MOST_PIVOTS) {
                continue;
            }
            double[] mix = simplex.mix();
            double upper = simplex.worstViolation(mix) * layout.span();
            if (!enough.test(best.at(bounds), upper)) {
                DualCut cut = generate(simplex.weights());
                simplex.add(violations(vertices.get(vertices.size() - 1), bounds));
                best = cut.at(bounds) > best.at(bounds) ? cut : best;
            }
            if (enough.test(best.at(bounds), upper) || pivot >= MOST_PIVOTS) {
                return new Answer(best.at(bounds), upper, best, mix);
            }
        }
    }

    private Simplex start(double[] bounds, int attempt) {
        return new Simplex(
                vertices.stream().map(vertex -> violations(vertex, bounds)).toList(), attempt);
    }

    private DualCut generate(double[] weights) {
        double[] prices = new double[layout.columns()];
        for (int constraint = 0; constraint < weights.length; constraint++) {
            prices[ColumnLayout.columnOf(constraint)] += ColumnLayout.signOf(constraint) * weights[constraint];
        }
        Vertex vertex = cheapest(prices);
        vertices.add(vertex);
        double least = 0;
        for (int column = 0; column < prices.length; column++) {
            least += prices[column] * (double) vertex.sums[column];
        }
        return new DualCut(weights, least);
    }

    private Vertex cheapest(double[] prices) {
        checkpoint.check();
        long[] sums = new long[prices.length];
        if (parallel) {
            for (long[] part : reach.parallelStream()
                    .map(groups -> cheapestOf(groups, prices))
                    .toList()) {
                Arrays.setAll(sums, column -> sums[column] + part[column]);
            }
        } else {
            reach.forEach(groups -> groups.addCheapest(prices, sums));
        }
        return new Vertex(prices, sums);
    }

    private static long[] cheapestOf(PlayerGroups groups, double[] prices) {
        long[] sums = new long[prices.length];
        groups.addCheapest(prices, sums);
        return sums;
    }

    private double[] violations(Vertex vertex, double[] bounds) {
        double[] violations = new double[bounds.length];
        for (int constraint = 0; constraint < bounds.length; constraint++) {
            double signed = ColumnLayout.signOf(constraint) * (double) vertex.sums[ColumnLayout.columnOf(constraint)];
            violations[constraint] = (signed - bounds[constraint]) / layout.span();
        }
        return violations;
    }
}
