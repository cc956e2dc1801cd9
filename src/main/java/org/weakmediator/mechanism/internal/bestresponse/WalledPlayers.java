package org.weakmediator.mechanism.internal.bestresponse;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.game.internal.curve.Wall;
import org.weakmediator.game.internal.separable.AdjustedGame;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.steering.OverflowSearch;

/** The crowd of a congestion game, as an {@link OverflowSearch} moves it. */
final class WalledPlayers implements OverflowSearch.Players<int[]> {
    private static final int SWEEPS_A_STEP = 3;

    private final PricedGame game;
    private final Crowd crowd;
    private final Checkpoint checkpoint;
    private final BestResponseDynamics dynamics;
    private long options;
    private double scale;

    private WalledPlayers(PricedGame game, Crowd crowd, int[] start, Checkpoint checkpoint) {
        this.game = game;
        this.crowd = crowd;
        this.checkpoint = checkpoint;
        dynamics = new BestResponseDynamics(game, crowd, start, 0, checkpoint);
        double[] loads = dynamics.aggregator();
        double[] prices = new double[loads.length];
        Arrays.setAll(prices, k -> Math.abs(game.price(k).at(loads[k])));
        ProfileWalker.forEach(crowd, start, (type, action, count) -> {
            options += type.options();
            double worth = game.worth(type, type.optionOf(action));
            for (int option = 0; option < type.options(); option++) {
                double choice = Math.abs(game.worth(type, option) - worth) / game.sensitivity(type);
                scale = Math.max(scale, choice + game.uses(type.action(option)).absoluteDot(prices));
            }
        });
    }

    /** A profile near this one that keeps the game's capacities, if one is found. */
    static int[] fit(PricedGame game, Crowd crowd, int[] start, Checkpoint checkpoint) {
        if (game.capacities().isEmpty()) {
            return start;
        }
        WalledPlayers players = new WalledPlayers(game, crowd, start, checkpoint);
        return new OverflowSearch<>(game, players, players.scale > 0 ? players.scale : 1).fit();
    }

    @Override
    public double[] react(IntFunction<Wall> walls) {
        dynamics.sweepIn(walled(walls), SWEEPS_A_STEP);
        return dynamics.aggregator();
    }

    @Override
    public int[] profile() {
        return dynamics.profile();
    }

    @Override
    public int[] settle(int[] start, IntFunction<Wall> walls) {
        return new BestResponseDynamics(walled(walls), crowd, start, 0, checkpoint)
                .play()
                .actions();
    }

    @Override
    public long work() {
        return options + game.actions().size() + game.dimensions().size();
    }

    private PricedGame walled(IntFunction<Wall> walls) {
        return AdjustedGame.withPrices(game, k -> walls.apply(k).on(game.price(k)), Capacities.NONE);
    }
}
