package org.weakmediator.mechanism.tatonnement;

import java.util.List;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Signals;

/**
 * What players answer in one round. The prices that they face are C/H, and the larger H is, the more surely each takes
 * her best action at them.
 *
 * @param total H, the running total of the steps
 * @param prices C, the running price of each resource in the game's order
 */
record Round(double total, double[] prices) {
    static List<Round> readAll(Field signal, int resources) {
        return signal.get("rounds").items().stream()
                .map(field -> read(field, resources))
                .toList();
    }

    private static Round read(Field field, int resources) {
        Round round = new Round(Signals.number(field.get("total")), Signals.numbers(field.get("prices")));
        if (round.prices.length != resources) {
            throw field.get("prices").invalid("must have one number for each resource");
        }
        return round;
    }
}
