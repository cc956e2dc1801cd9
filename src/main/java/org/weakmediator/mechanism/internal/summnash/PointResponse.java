package org.weakmediator.mechanism.internal.summnash;

import java.util.function.ToIntFunction;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.internal.permit.PermitRule;

/**
 * Says which action each player takes if she expects one given value of the aggregator. It pairs a {@link ResponseRule}
 * with that value, in the game's units, and serves as one end of a {@link SmoothWalk}.
 */
record PointResponse(ResponseRule rule, double[] aggregator) {
    /** A function from a type to her action, for one thread. */
    ToIntFunction<PlayerType> chooser(Game game, int maxOptions) {
        ResponseRule.Chooser chooser = new ResponseRule.Chooser(game, rule, maxOptions);
        PermitRule.Marker marker = rule.permits().at(aggregator);
        return type -> chooser.action(marker, type);
    }
}
