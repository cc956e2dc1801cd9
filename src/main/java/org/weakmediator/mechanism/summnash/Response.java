package org.weakmediator.mechanism.summnash;

import java.util.function.ToIntFunction;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.permit.PermitRule;

/** A rule at one value of the aggregator, in the game's units. */
record Response(Rule rule, double[] aggregator) {
    /** A function from a type to her action, for one thread. */
    ToIntFunction<PlayerType> chooser(Game game, int maxOptions) {
        Rule.Chooser chooser = new Rule.Chooser(game, rule, maxOptions);
        PermitRule.Marker marker = rule.permits().at(aggregator);
        return type -> chooser.action(marker, type);
    }
}
