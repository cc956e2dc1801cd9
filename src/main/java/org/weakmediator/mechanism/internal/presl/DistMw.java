package org.weakmediator.mechanism.internal.presl;

import java.util.ArrayList;
import java.util.List;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.internal.presl.program.PlayerGroups;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;
import org.weakmediator.privacy.internal.ExponentialMechanism;

/**
 * PRESL's second step: privately steers the players' random choices until, on average, they nearly produce the
 * aggregator and the loss that the search chose. The name is the paper's, for distributed multiplicative weights.
 *
 * <p>The targets are <em>constraints</em>: a cap and a floor on each axis of the aggregator, and a cap on the loss.
 * Each round the exponential mechanism picks one that is violated about the most. Its index is published, and each
 * player shifts her chances away from the options that add to the violation, by {@link MultiplicativeWeights}.
 *
 * <p>What a player is expected to add to each sum is rounded on its own, and lies from 0 to one seat's range. So that
 * range is the sensitivity of a constraint's score, which is its violation.
 */
final class DistMw {
    private final ColumnLayout layout;
    private final int[] shares;
    private final long[] fixed;
    private final List<Group> groups = new ArrayList<>();
    private final int maxOptions;

    private record Group(int[] starts, int count) {}

    DistMw(ShareTable table, List<PlayerGroups> permitted) {
        layout = table.layout();
        shares = table.shares();
        maxOptions = table.distinct().maxOptions();
        PlayerGroups all = new PlayerGroups(table);
        permitted.forEach(all::addAll);
        fixed = all.fixed();
        for (int group = 0; group < all.size(); group++) {
            groups.add(new Group(all.shareStarts(group), all.count(group)));
        }
    }

    /** Runs the rounds, and returns the index of the constraint that each picked. */
    int[] broadcast(double[] bounds, double rate, int rounds, ExponentialMechanism selector, Checkpoint checkpoint) {
        int[] chosen = new int[rounds];
        int[] net = new int[layout.columns()];
        double[] prices = new double[layout.columns()];
        long[] scores = new long[bounds.length];
        for (int round = 0; round < rounds; round++) {
            long[] sums = ParallelChunks.of(groups.size())
                    .sum(checkpoint, (from, to) -> expectedShares(prices, from, to, new CheckpointPacer(checkpoint)));
            for (int constraint = 0; constraint < scores.length; constraint++) {
                int column = ColumnLayout.columnOf(constraint);
                scores[constraint] = ColumnLayout.signOf(constraint) * (fixed[column] + sums[column])
                        - Math.round(bounds[constraint]);
            }
            chosen[round] = selector.select(scores);
            int column = ColumnLayout.columnOf(chosen[round]);
            net[column] += ColumnLayout.signOf(chosen[round]);
            prices[column] = MultiplicativeWeights.price(rate, net[column]);
        }
        return chosen;
    }

    private long[] expectedShares(double[] prices, int from, int to, CheckpointPacer pacer) {
        long[] sums = new long[prices.length];
        double[] mix = new double[maxOptions];
        for (int i = from; i < to; i++) {
            Group group = groups.get(i);
            pacer.did(group.starts.length);
            MultiplicativeWeights.mix(shares, group.starts, group.starts.length, prices, mix);
            for (int column = 0; column < sums.length; column++) {
                double share = 0.5;
                for (int option = 0; option < group.starts.length; option++) {
                    share += mix[option] * shares[group.starts[option] + column];
                }
                sums[column] += (long) group.count * Math.min(FixedPointAggregator.UNITS_PER_SEAT, (int) share);
            }
        }
        return sums;
    }
}
