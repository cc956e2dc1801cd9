package org.weakmediator.game.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Regret;
import org.weakmediator.game.spi.OwnBounds;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.game.spi.SessionGame;

/**
 * A profile for a game with a list of actions: it records which action each seat plays.
 *
 * @param actionIndices for each seat its action's index in that list, or {@link #NO_ACTION}
 */
public record ActionProfile(Game game, int[] actionIndices) implements Profile {
    public static final int NO_ACTION = -1;

    /** A profile in which no seat plays yet. */
    public static ActionProfile empty(Game game) {
        ActionProfile profile = new ActionProfile(game, new int[game.seats()]);
        profile.clear(0, game.seats());
        return profile;
    }

    /**
     * What the crowd does with no advice: each player takes the action that would be best if nobody else played. A tie
     * goes to the first.
     */
    static ActionProfile unmediated(Game game, Crowd crowd, Runnable pause) {
        double[] nobody = IntStream.range(0, game.dimensions().size())
                .mapToDouble(game::base)
                .toArray();
        Game.Payoffs payoffs = game.payoffsAt(game.aggregate(nobody));
        double[] utilities = new double[crowd.maxOptions()];
        int[] actions = new int[crowd.seats()];
        for (int row = 0; row < crowd.rows(); row++) {
            pause.run();
            int action = crowd.plays(row) ? favourite(crowd.playing(row), payoffs, utilities) : NO_ACTION;
            Arrays.fill(actions, crowd.firstSeat(row), crowd.firstSeat(row) + crowd.count(row), action);
        }
        return new ActionProfile(game, actions);
    }

    @Override
    public @Nullable String action(int seat) {
        return actionIndices[seat] == NO_ACTION ? null : game.actions().get(actionIndices[seat]);
    }

    @Override
    public void setAction(int seat, String action) {
        actionIndices[seat] = game.actions().indexOf(action);
    }

    @Override
    public void clear(int from, int to) {
        Arrays.fill(actionIndices, from, to, NO_ACTION);
    }

    @Override
    public Regret regret(Crowd crowd) {
        return Regret.of(game, crowd, actionIndices);
    }

    @Override
    public Regret regret(Crowd crowd, double[] tolls) {
        return regret(crowd, tolls, () -> {});
    }

    @Override
    public Regret regret(Crowd crowd, double[] tolls, Runnable pause) {
        return Regret.of(
                game instanceof ListedGame listed ? listed.withTolls(tolls) : game, crowd, actionIndices, pause);
    }

    @Override
    public OptionalDouble meanCost(Crowd crowd) {
        return meanCost(crowd, regret(crowd).aggregator());
    }

    /** A player's cost is what her utility falls short of her own value for her action. */
    @Override
    public OptionalDouble meanCost(Crowd crowd, double[] aggregator) {
        if (!SessionGame.of(game).map(SessionGame::hasCrowdCosts).orElse(false)) {
            return OptionalDouble.empty();
        }
        return mean(crowd, (type, option) -> type.value(option) - game.utility(type, option, aggregator));
    }

    @Override
    public OptionalDouble meanUtility(Crowd crowd, double[] aggregator) {
        return mean(crowd, (type, option) -> game.utility(type, option, aggregator));
    }

    /** The mean over the players of a figure for each one's type and the option that she plays. */
    private OptionalDouble mean(Crowd crowd, ToDoubleBiFunction<PlayerType, Integer> figure) {
        double[] totalAndPlayers = new double[2];
        ProfileWalker.forEach(crowd, actionIndices, (type, action, count) -> {
            totalAndPlayers[0] += count * figure.applyAsDouble(type, type.optionOf(action));
            totalAndPlayers[1] += count;
        });
        return OptionalDouble.of(totalAndPlayers[0] / Math.max(1, totalAndPlayers[1]));
    }

    @Override
    public byte[] packPage(int firstSeat, int seats, OwnBounds bounds, PublishedLoads published) {
        return ActionPage.pack(actionIndices, firstSeat, seats, game.actions(), bounds, published.mostRegret());
    }

    private static int favourite(PlayerType type, Game.Payoffs payoffs, double[] utilities) {
        payoffs.fill(type, utilities);
        int best = 0;
        for (int option = 1; option < type.options(); option++) {
            best = utilities[option] > utilities[best] ? option : best;
        }
        return type.action(best);
    }
}
