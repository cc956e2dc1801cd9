package org.weakmediator.game.internal.regret;

import java.util.Arrays;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.Box;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.game.spi.PublishedLoads;

/** A player's own bound under a library user's own utility, of which only the steepest slope is known. */
final class LipschitzRegretBound implements RegretBound {
    private final Game.PayoffBounds before;
    private final Game.PayoffBounds after;
    private final double[] lowest;
    private final double[] highest;

    LipschitzRegretBound(Game game, PublishedLoads published) {
        double[] low = new double[game.aggregators().size()];
        double[] high = new double[low.length];
        Arrays.setAll(low, k -> published.range(game, k).low());
        Arrays.setAll(high, k -> published.range(game, k).high());
        Scale scale = new Scale(game);
        Box switched = scale.around(low, high, scale.gamma());
        before = game.boundsOver(low, high);
        after = game.boundsOver(switched.low(), switched.high());
        lowest = new double[game.actions().size()];
        highest = new double[lowest.length];
    }

    @Override
    public double of(PlayerType type, int action) {
        int played = type.optionOf(action);
        before.fill(type, lowest, highest);
        double worst = lowest[played];
        after.fill(type, lowest, highest);
        double bound = 0;
        for (int option = 0; option < type.options(); option++) {
            bound = option == played ? bound : Math.max(bound, highest[option] - worst);
        }
        return bound;
    }
}
