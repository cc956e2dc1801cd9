package org.weakmediator.mechanism.internal.bestresponse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.internal.curve.Externality;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.tatonnement.PriceProcess;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * Runs {@code bestresponse}: picks a starting profile, and lets players switch action one at a time until it is an
 * equilibrium or stops improving. {@link BestResponseDynamics} makes the moves.
 *
 * <p>Where no cost falls as its load grows, tâtonnement with no noise gives a start near the equilibrium. Otherwise
 * everyone starts on her first option.
 *
 * <p>For a lower total cost it also starts from equilibria under several tolls, and keeps the cheapest result.
 */
record BestResponseProcedure(PricedGame game, double tolerance, boolean lowersTotalCost) implements Procedure.Exact {
    private static final String PUBLISHES =
            "The billboard shows the exact loads and the exact regret, from which anyone may work out what a player chose.";
    private static final String MAY_NOT_SETTLE =
            "Players can add unequal amounts to a cost that is not a straight line, so there may be no exact equilibrium."
                    + " The best advice found is then given, and the billboard states its regret.";

    @Override
    public Promises promises() {
        Double regret = regretBoundAt(game.seats(), null);
        List<String> notes = regret == null ? List.of(PUBLISHES, MAY_NOT_SETTLE) : List.of(PUBLISHES);
        return new Promises(regret, null, null, Map.of(), false, notes);
    }

    @Override
    public @Nullable Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        return BestResponseDynamics.alwaysEnd(game) ? tolerance : null;
    }

    @Override
    public Outcome solve(Crowd crowd, Checkpoint checkpoint) {
        int[] start = game.firstFallingPrice() < 0
                ? PriceProcess.profileWithoutNoise(game, crowd, 0, checkpoint)
                : firstOptions(crowd);
        BestResponseDynamics.Outcome outcome =
                new BestResponseDynamics(game, crowd, start, tolerance, checkpoint).play();
        for (double share : lowersTotalCost && tolerance > 0 ? Externality.SHARES_TO_TRY : List.<Double>of()) {
            int[] tolled = PriceProcess.profileWithoutNoise(game, crowd, share, checkpoint);
            BestResponseDynamics.Outcome next =
                    new BestResponseDynamics(game, crowd, tolled, tolerance, checkpoint).play();
            outcome = next.settled() && (!outcome.settled() || meanCost(crowd, next) < meanCost(crowd, outcome))
                    ? next
                    : outcome;
        }
        return new Outcome(
                outcome.settled(),
                new ActionProfile(game, outcome.actions()),
                new ExactFigures(outcome.aggregator(), outcome.regret()));
    }

    private double meanCost(Crowd crowd, BestResponseDynamics.Outcome outcome) {
        return new ActionProfile(game, outcome.actions()).meanCost(crowd).orElseThrow();
    }

    private static int[] firstOptions(Crowd crowd) {
        int[] actions = new int[crowd.seats()];
        Crowd.Cursor cursor = crowd.cursor();
        for (int row = 0; row < crowd.rows(); row++) {
            int action = crowd.plays(row) ? cursor.playing(row).action(0) : Result.NO_ACTION;
            Arrays.fill(actions, crowd.firstSeat(row), crowd.firstSeat(row) + crowd.count(row), action);
        }
        return actions;
    }
}
