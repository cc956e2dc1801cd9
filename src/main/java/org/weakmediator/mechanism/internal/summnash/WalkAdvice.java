package org.weakmediator.mechanism.internal.summnash;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.mechanism.internal.advice.DeterministicAdvice;
import org.weakmediator.mechanism.spi.Measurement;

/**
 * Turns the result of SummNash, PSummNash or {@code pselect} into each player's suggestion. It is her action in the
 * profile at which the {@link SmoothWalk} stopped, so her type and seat decide it, with no coins.
 */
record WalkAdvice(SmoothWalk walk, int stop) implements DeterministicAdvice {
    @Override
    public Game game() {
        return walk.game();
    }

    @Override
    public double[] chances(PlayerType type, int seat) {
        int action = (seat < stop ? walk.end() : walk.start())
                .chooser(walk.game(), type.options())
                .applyAsInt(type);
        double[] chances = new double[type.options()];
        chances[type.optionOf(action)] = 1;
        return chances;
    }

    @Override
    public Drawer<ActionProfile> drawer(int maxOptions) {
        ToIntFunction<PlayerType> atStart = walk.start().chooser(walk.game(), maxOptions);
        ToIntFunction<PlayerType> atEnd = walk.end().chooser(walk.game(), maxOptions);
        return (type, firstSeat, count, profile) -> {
            int[] actions = profile.actionIndices();
            int split = Math.max(firstSeat, Math.min(stop, firstSeat + count));
            if (split > firstSeat) {
                Arrays.fill(actions, firstSeat, split, atEnd.applyAsInt(type));
            }
            if (split < firstSeat + count) {
                Arrays.fill(actions, split, firstSeat + count, atStart.applyAsInt(type));
            }
        };
    }

    @Override
    public double regretBound(Measurement measurement) {
        return Stream.of(walk.start(), walk.end())
                .mapToDouble(
                        response -> response.rule().permits().regretBound(response.aggregator(), measurement.truth()))
                .max()
                .orElseThrow();
    }
}
