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
 * PRESL's second step, distributed multiplicative weights (DistMW): it privately steers the players' mixes of actions
 * towards the point and the loss level that the search chose.
 *
 * <p>Each round the exponential mechanism picks a nearly most violated constraint, its index is broadcast, and players
 * update their {@link MultiplicativeWeights}. A player's expected shares are rounded on their own and lie from 0 to one
 * seat's range, so that range is the sensitivity of a constraint's score.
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
