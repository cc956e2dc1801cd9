package org.weakmediator.mechanism.internal.tatonnement.prices;

import java.util.List;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.internal.advice.SignalReader;

/**
 * The prices in one round of tâtonnement, and how strongly players react to them.
 *
 * <p>That strength is the <em>sharpness</em> H: the larger it is, the more surely each player takes her best action.
 * Each price is stored multiplied by H, as C, so the price that players face is C/H.
 *
 * @param total H, the sharpness
 * @param prices C: each resource's price times H, in the game's order
 */
public record Round(double total, double[] prices) {
    public static List<Round> readAll(Field signal, int resources) {
        return signal.get("rounds").items().stream()
                .map(field -> read(field, resources))
                .toList();
    }

    private static Round read(Field field, int resources) {
        return new Round(SignalReader.number(field.get("total")), SignalReader.numbers(field.get("prices"), resources));
    }
}
