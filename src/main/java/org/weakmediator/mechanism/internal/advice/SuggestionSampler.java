package org.weakmediator.mechanism.internal.advice;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.RowGroups;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.privacy.Coins;

/** Draws a whole crowd's suggestions, on all cores, by handing each player's own type and seat to the advice. */
public final class SuggestionSampler {
    private static final int OPTIONS_A_PIECE = 1 << 18;
    private static final int MOST_GROUP_CHUNKS = 32;

    private SuggestionSampler() {}

    /** Draws what each seat plays. Each chunk of seats has coins of its own, so a seeded run repeats on any machine. */
    public static <P extends Profile> P draw(Crowd crowd, Advice<P> advice, Coins coins, Checkpoint checkpoint) {
        if (advice.groups() > 0) {
            return drawByGroup(crowd, advice, coins, checkpoint);
        }
        int chunks = ParallelChunks.bySeats(crowd).count();
        List<Coins> streams = chunks == 1
                ? List.of(coins)
                : Stream.generate(coins::fork).limit(chunks).toList();
        return fill(
                advice.emptyProfile(),
                crowd,
                chunk -> advice.drawer(crowd.maxOptions(), streams.get(chunk)),
                checkpoint);
    }

    /** The index of each seat's action, from advice that needs no coins. */
    public static int[] assign(Crowd crowd, DeterministicAdvice advice, Checkpoint checkpoint) {
        return fill(advice.emptyProfile(), crowd, chunk -> advice.drawer(crowd.maxOptions()), checkpoint)
                .actionIndices();
    }

    private static <P extends Profile> P drawByGroup(
            Crowd crowd, Advice<P> advice, Coins coins, Checkpoint checkpoint) {
        RowGroups groups = new RowGroups(crowd, advice.groups(), advice::groupOf);
        ParallelChunks chunks = new ParallelChunks(advice.groups(), 1 + advice.groups() / MOST_GROUP_CHUNKS);
        List<Coins> streams = Stream.generate(coins::fork).limit(chunks.count()).toList();
        P profile = advice.emptyProfile();
        chunks.map(checkpoint, (from, to) -> {
            Advice.Drawer<P> drawer = advice.drawer(crowd.maxOptions(), streams.get(from / chunks.length()));
            Crowd.Cursor cursor = crowd.cursor();
            for (int group = from; group < to; group++) {
                checkpoint.check();
                for (int row : groups.rows(group)) {
                    drawer.draw(cursor.playing(row), crowd.firstSeat(row), crowd.count(row), profile);
                }
                drawer.finishGroup(profile, checkpoint);
            }
            return to;
        });
        return profile;
    }

    private static <P extends Profile> P fill(
            P profile, Crowd crowd, IntFunction<Advice.Drawer<P>> drawerOfChunk, Checkpoint checkpoint) {
        ParallelChunks chunks = ParallelChunks.bySeats(crowd);
        chunks.map(checkpoint, (from, to) -> {
            Advice.Drawer<P> drawer = drawerOfChunk.apply(from / chunks.length());
            Crowd.Cursor cursor = crowd.cursor();
            CheckpointPacer pacer = new CheckpointPacer(checkpoint);
            for (int row = from; row < to; row++) {
                if (!crowd.plays(row)) {
                    continue;
                }
                // One row can hold millions of seats, so it is drawn in pieces with a checkpoint after each.
                PlayerType type = cursor.playing(row);
                int work = Math.max(1, type.options());
                int piece = Math.max(1, OPTIONS_A_PIECE / work);
                int end = crowd.firstSeat(row) + crowd.count(row);
                for (int seat = crowd.firstSeat(row); seat < end; seat += piece) {
                    int count = Math.min(piece, end - seat);
                    drawer.draw(type, seat, count, profile);
                    pacer.did((long) count * work);
                }
            }
            return to;
        });
        return profile;
    }
}
