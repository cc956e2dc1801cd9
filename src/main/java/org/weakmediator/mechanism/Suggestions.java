package org.weakmediator.mechanism;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.weakmediator.game.Crowd;
import org.weakmediator.privacy.Coins;

/** Hands each player's own type and seat to the advice. */
public final class Suggestions {
    private Suggestions() {}

    /** An action for each seat, as in {@link Result#actions}. */
    public static int[] draw(Crowd crowd, Advice advice, Coins coins, Checkpoint checkpoint) {
        int[] actions = new int[crowd.seats()];
        Chunks chunks = Chunks.bySeats(crowd);
        List<Coins> streams = chunks.count() == 1
                ? List.of(coins)
                : Stream.generate(coins::fork).limit(chunks.count()).toList();
        chunks.map(checkpoint, (from, to) -> {
            Advice.Drawer drawer = advice.drawer(crowd.maxOptions());
            Crowd.Cursor cursor = crowd.cursor();
            Coins own = streams.get(from / chunks.length());
            for (int row = from; row < to; row++) {
                int first = crowd.firstSeat(row);
                if (crowd.plays(row)) {
                    drawer.draw(cursor.playing(row), first, crowd.count(row), own, actions);
                } else {
                    Arrays.fill(actions, first, first + crowd.count(row), Result.NO_ACTION);
                }
            }
            return to;
        });
        return actions;
    }
}
