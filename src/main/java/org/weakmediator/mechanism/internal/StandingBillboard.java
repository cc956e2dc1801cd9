package org.weakmediator.mechanism.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.SeatRows;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.advice.SuggestionSampler;
import org.weakmediator.mechanism.internal.numeric.Softmax;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.mechanism.spi.Replay;
import org.weakmediator.privacy.Coins;

/**
 * Advises anyone from a billboard that is already published, as if she had held a random seat. It reads only the signal
 * and her type, so it spends no budget. Safe to share between threads.
 */
public final class StandingBillboard {
    private final int seats;
    private final Replay replay;

    StandingBillboard(int seats, Replay replay) {
        this.seats = seats;
        this.replay = replay;
    }

    /** An action for this type, as the text that a player reads. */
    public String advise(PlayerType type, Coins coins) {
        List<Map.Entry<String, Double>> possible =
                replay.distribution(type, (int) coins.below(seats)).entrySet().stream()
                        .filter(action -> action.getValue() > 0)
                        .toList();
        double[] chances = possible.stream().mapToDouble(Map.Entry::getValue).toArray();
        return possible.get(Softmax.quantile(chances, chances.length, coins.fraction()))
                .getKey();
    }

    /**
     * Writes what a whole crowd plays if each of its players asks for advice. It is as if each called {@link #advise},
     * and far quicker.
     *
     * <p>Several players may draw one seat. So the first at each seat are drawn together, then the second, and so on.
     *
     * @param advised an empty profile with as many seats as the crowd, which may be more than the game has
     * @throws ClassCastException for a signal of an earlier version
     */
    public void adviseAll(SessionGame game, Crowd crowd, Profile advised, Coins coins) {
        Advice<?> advice = (Advice<?>) replay;
        // A linked list of the players who drew each seat, each by her own seat plus one.
        int[] first = new int[seats];
        int[] next = new int[crowd.seats()];
        SeatRows rows = new SeatRows(crowd);
        int waiting = 0;
        for (int player = 0; player < next.length; player++) {
            if (crowd.plays(rows.rowOf(player))) {
                int seat = (int) coins.below(seats);
                next[player] = first[seat];
                first[seat] = player + 1;
                waiting++;
            }
        }

        while (waiting > 0) {
            Crowd.Builder seated = Crowd.builder(game);
            for (int player : first) {
                seated.add(player == 0 ? null : crowd.playing(rows.rowOf(player - 1)), 1);
            }
            Profile drawn = SuggestionSampler.draw(seated.build(), advice, coins, Checkpoint.NEVER_STOP);
            for (int seat = 0; seat < seats; seat++) {
                if (first[seat] > 0) {
                    advised.setAction(first[seat] - 1, Objects.requireNonNull(drawn.action(seat)));
                    first[seat] = next[first[seat] - 1];
                    waiting--;
                }
            }
        }
    }
}
