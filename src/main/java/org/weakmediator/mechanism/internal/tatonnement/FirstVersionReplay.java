package org.weakmediator.mechanism.internal.tatonnement;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.internal.advice.ActionAdvice;
import org.weakmediator.mechanism.internal.numeric.Softmax;
import org.weakmediator.mechanism.internal.tatonnement.prices.Round;
import org.weakmediator.mechanism.spi.Replay;

/**
 * Lets a player still verify her suggestion against an older tâtonnement billboard, whose signal has version 1.
 *
 * <p>In that version her chances are the plain {@link Softmax} of her options' scores. The two numbers that pick her
 * round and her action are the fractional parts of her seat number times √2 and times the golden ratio, each added to a
 * public offset.
 */
final class FirstVersionReplay implements Replay {
    /** 2^64 times the fractional parts of the golden ratio and of √2. */
    private static final long GOLDEN_STRIDE = 0x9E3779B97F4A7C15L;

    private static final long SILVER_STRIDE = 0x6A09E667F3BCC909L;

    private final UseMatrix matrix;
    private final double roundOffset;
    private final double actionOffset;
    private final List<Round> rounds;

    FirstVersionReplay(UseMatrix matrix, Field signal) {
        this.matrix = matrix;
        roundOffset = signal.get("roundOffset").number();
        actionOffset = signal.get("actionOffset").number();
        rounds = Round.readAll(signal, matrix.resources());
    }

    @Override
    public Map<String, Double> distribution(PlayerType type, int seat) {
        PricedGame game = matrix.game();
        Round round = rounds.get((int) (place(roundOffset, SILVER_STRIDE, seat) * rounds.size()));
        double[] mix = new double[type.options()];
        Arrays.setAll(
                mix,
                option -> round.total() * (game.worth(type, option) / game.sensitivity(type))
                        - matrix.cost(type.action(option), round.prices()));
        Softmax.apply(mix, mix.length);
        double[] chances = new double[mix.length];
        chances[Softmax.quantile(mix, mix.length, place(actionOffset, GOLDEN_STRIDE, seat))] = 1;
        return ActionAdvice.byAction(game, type, chances);
    }

    private static double place(double offset, long stride, int seat) {
        return ((((long) (offset * 0x1p53) << 11) + stride * seat) >>> 11) * 0x1p-53;
    }
}
