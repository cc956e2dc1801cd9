package org.weakmediator.mechanism.internal.advice;

import java.util.LinkedHashMap;
import java.util.Map;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.mechanism.spi.Advice;

/**
 * What a signal tells each player, in a game with a list of actions. It works with the indices of a player's options,
 * and turns them into names of actions only at the end.
 */
public interface ActionAdvice extends Advice<ActionProfile> {
    Game game();

    /** The chance that each of her options is suggested to her, in the order of her options. */
    double[] chances(PlayerType type, int seat);

    @Override
    default Map<String, Double> distribution(PlayerType type, int seat) {
        return byAction(game(), type, chances(type, seat));
    }

    @Override
    default ActionProfile emptyProfile() {
        return ActionProfile.empty(game());
    }

    /** Gives each option's chance under the name of its action. */
    static Map<String, Double> byAction(Game game, PlayerType type, double[] chances) {
        Map<String, Double> byAction = new LinkedHashMap<>();
        for (int option = 0; option < type.options(); option++) {
            byAction.put(game.actions().get(type.action(option)), chances[option]);
        }
        return byAction;
    }
}
