package org.weakmediator.mechanism.internal.summnash;

import java.util.function.ToIntFunction;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.internal.permit.PermitRule;

/** How players respond to one value of the aggregator: a {@link ResponseRule}, and that value in the game's units. */
record PointResponse(ResponseRule rule, double[] aggregator) {
    /** A function from a type to her action, for one thread. */
    ToIntFunction<PlayerType> chooser(Game game, int maxOptions) {
        ResponseRule.Chooser chooser = new ResponseRule.Chooser(game, rule, maxOptions);
        PermitRule.Marker marker = rule.permits().at(aggregator);
        return type -> chooser.action(marker, type);
    }
}
