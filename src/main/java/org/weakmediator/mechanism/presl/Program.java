package org.weakmediator.mechanism.presl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weakmediator.mechanism.Checkpoint;

/**
 * The paper's linear program Q: the least that a mixed profile of permitted options violates its worst constraint.
 *
 * <p>It is solved by column generation. A {@link Simplex} mixes the pure profiles found so far, and its prices pick the
 * next in one pass over the groups. Both ends of the answer are recomputed from the profiles, so an error in the simplex
 * can cost time but cannot give a wrong bound.
 */
final class Program {
    /** Far more than has been needed. Privacy rests on the gap closing; see docs/mechanisms/presl.md. */
    private static final int MOST_PIVOTS = 20_000;

    private static final int PIVOTS_BEFORE_RESTART = 1_000;
    private static final int WORTH_SHARING = 8_192;

    private final Axes axes;
    private final List<Groups> reach;
    private final Checkpoint checkpoint;
    private final boolean parallel;
    private final List<Vertex> vertices = new ArrayList<>();

    /** The pure profile in which everyone plays her cheapest option at these prices, and its total shares. */
    record Vertex(double[] prices, long[] sums) {}

    /** Q lies from {@code lower}, which the cut proves, to {@code upper}, which the mix of vertices reaches. */
    record Answer(double lower, double upper, Cut cut, double[] mix) {}

    @FunctionalInterface
    interface Enough {
        boolean test(double lower, double upper);
    }

    Program(Axes axes, List<Groups> reach, Checkpoint checkpoint) {
        this.axes = axes;
        this.reach = reach;
        this.checkpoint = checkpoint;
        this.parallel = reach.stream().mapToInt(Groups::size).sum() > WORTH_SHARING;
    }

    List<Vertex> vertices() {
        return vertices;
    }

    /** Whether Q is at most the cutoff. The answer may go either way when they are within the tolerance. */
    boolean isAtMost(double[] bounds, double cutoff, double tolerance) {
        return solve(bounds, (lower, upper) -> lower > cutoff || upper <= cutoff || upper - lower <= tolerance).lower
                <= cutoff;
    }

    Answer solve(double[] bounds, Enough enough) {
        if (vertices.isEmpty()) {
            vertices.add(cheapest(new double[axes.columns()]));
        }
        if (bounds.length == 0) {
            return new Answer(0, 0, new Cut(bounds, 0), new double[] {1});
        }
        Simplex simplex = start(bounds, 0);
        Cut best = new Cut(new double[bounds.length], Double.NEGATIVE_INFINITY);
        for (int pivot = 1; ; pivot++) {
            if (pivot % PIVOTS_BEFORE_RESTART == 0) {
                simplex = start(bounds, pivot / PIVOTS_BEFORE_RESTART);
            }
            if (simplex.improve() && pivot < MOST_PIVOTS) {
                continue;
            }
            double[] mix = simplex.mix();
            double upper = simplex.worstViolation(mix) * axes.span();
            if (!enough.test(best.at(bounds), upper)) {
                Cut cut = generate(simplex.weights());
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

    private Cut generate(double[] weights) {
        double[] prices = new double[axes.columns()];
        for (int constraint = 0; constraint < weights.length; constraint++) {
            prices[Axes.columnOf(constraint)] += Axes.signOf(constraint) * weights[constraint];
        }
        Vertex vertex = cheapest(prices);
        vertices.add(vertex);
        double least = 0;
        for (int column = 0; column < prices.length; column++) {
            least += prices[column] * (double) vertex.sums[column];
        }
        return new Cut(weights, least);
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

    private static long[] cheapestOf(Groups groups, double[] prices) {
        long[] sums = new long[prices.length];
        groups.addCheapest(prices, sums);
        return sums;
    }

    private double[] violations(Vertex vertex, double[] bounds) {
        double[] violations = new double[bounds.length];
        for (int constraint = 0; constraint < bounds.length; constraint++) {
            double signed = Axes.signOf(constraint) * (double) vertex.sums[Axes.columnOf(constraint)];
            violations[constraint] = (signed - bounds[constraint]) / axes.span();
        }
        return violations;
    }
}
