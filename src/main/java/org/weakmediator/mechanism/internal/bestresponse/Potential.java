package org.weakmediator.mechanism.internal.bestresponse;

import org.weakmediator.game.Game;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.PricedGame;

/**
 * Tells whether players who keep switching to a better action are sure to reach an equilibrium. They are if the game
 * has a <em>potential</em>: one number that every gainful switch lowers, so that switches must come to an end. Values
 * and sensitivities never matter to it.
 */
final class Potential {
    private Potential() {}

    /**
     * Whether the game is sure to have a potential, which is a sum with one part for each resource. A resource has such
     * a part if its cost is a straight line, or if everyone who uses it adds the same load (Rosenthal's potential).
     */
    static boolean exists(Game game, boolean equalWeights) {
        if (!(game instanceof PricedGame priced)) {
            return false;
        }
        double[] amounts = new double[game.dimensions().size()];
        for (int action = 0; action < game.actions().size(); action++) {
            Footprint uses = priced.uses(action);
            for (int i = 0; i < uses.dimensions().length; i++) {
                int k = uses.dimensions()[i];
                boolean sameLoad = equalWeights && (amounts[k] == 0 || amounts[k] == uses.amounts()[i]);
                if (!sameLoad && !priced.price(k).isStraight()) {
                    return false;
                }
                amounts[k] = uses.amounts()[i];
            }
        }
        return true;
    }
}
