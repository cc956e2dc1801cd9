package org.weakmediator.mechanism.internal.advice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.privacy.Coins;

/** Hands each player's own type and seat to the advice. */
public final class SuggestionSampler {
    private static final int OPTIONS_A_PIECE = 1 << 18;

    private SuggestionSampler() {}

    /** An action for each seat, as in {@link Result#actions}. */
    public static int[] draw(Crowd crowd, Advice advice, Coins coins, Checkpoint checkpoint) {
        int[] actions = new int[crowd.seats()];
        ParallelChunks chunks = ParallelChunks.bySeats(crowd);
        List<Coins> streams = chunks.count() == 1
                ? List.of(coins)
                : Stream.generate(coins::fork).limit(chunks.count()).toList();
        chunks.map(checkpoint, (from, to) -> {
            Advice.Drawer drawer = advice.drawer(crowd.maxOptions());
            Crowd.Cursor cursor = crowd.cursor();
            Coins own = streams.get(from / chunks.length());
            CheckpointPacer pacer = new CheckpointPacer(checkpoint);
            for (int row = from; row < to; row++) {
                int end = crowd.firstSeat(row) + crowd.count(row);
                if (!crowd.plays(row)) {
                    Arrays.fill(actions, crowd.firstSeat(row), end, Result.NO_ACTION);
                    continue;
                }
                // One row can hold millions of seats, so it is drawn in pieces with a checkpoint after each.
                PlayerType type = cursor.playing(row);
                int piece = Math.max(1, OPTIONS_A_PIECE / type.options());
                for (int seat = crowd.firstSeat(row); seat < end; seat += piece) {
                    int count = Math.min(piece, end - seat);
                    drawer.draw(type, seat, count, own, actions);
                    pacer.did((long) count * type.options());
                }
            }
            return to;
        });
        return actions;
    }
}
