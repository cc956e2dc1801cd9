package org.weakmediator.mechanism.internal.bestresponse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.internal.curve.Externality;
import org.weakmediator.game.internal.curve.TolledCurve;
import org.weakmediator.game.internal.separable.AdjustedGame;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.steering.CapacityNotes;
import org.weakmediator.mechanism.internal.steering.PriceObjectives;
import org.weakmediator.mechanism.internal.tatonnement.PriceProcess;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * Runs {@code bestresponse}: picks a starting profile, and lets players switch action one at a time until it is an
 * equilibrium or stops improving. {@link BestResponseDynamics} makes the moves.
 *
 * <p>Where no cost falls as its load grows, tâtonnement with no noise gives a start near the equilibrium. Otherwise
 * everyone starts on her first option. Where there are capacities, {@link WalledPlayers} fits that start into them.
 *
 * <p>For a lower total cost it also starts from equilibria under several tolls, and keeps the cheapest result. For a
 * lower loss it finds an exact equilibrium of the game with penalties.
 */
record BestResponseProcedure(Problem problem, PricedGame game) implements Procedure.Exact {
    private static final String PUBLISHES =
            "The billboard shows the exact loads and the exact regret, from which anyone may work out what a player chose.";
    private static final String MAY_NOT_SETTLE =
            "Players can add unequal amounts to a cost that is not a straight line, so there may be no exact equilibrium."
                    + " The best advice found is then given, and the billboard states its regret.";

    @Override
    public Promises promises() {
        Double regret = regretBoundAt(game.seats(), null);
        List<String> notes = new ArrayList<>(regret == null ? List.of(PUBLISHES, MAY_NOT_SETTLE) : List.of(PUBLISHES));
        notes.addAll(CapacityNotes.exact(game));
        notes.addAll(PriceObjectives.notes(problem));
        return new Promises(regret, null, null, Map.of(), false, notes);
    }

    @Override
    public @Nullable Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        return BestResponseDynamics.alwaysEnd(game) ? problem.tolerance() : null;
    }

    @Override
    public Outcome solve(Crowd crowd, Checkpoint checkpoint) {
        BestResponseDynamics.Outcome outcome = settle(
                crowd,
                PriceObjectives.lowersLoss(problem)
                        ? withLowLoss(crowd, checkpoint)
                        : start(game, crowd, 0, checkpoint),
                checkpoint);
        boolean lowersTotalCost = problem.objective() instanceof Objective.TotalCost && problem.tolerance() > 0;
        for (double share : lowersTotalCost ? Externality.SHARES_TO_TRY : List.<Double>of()) {
            BestResponseDynamics.Outcome next = settle(crowd, start(game, crowd, share, checkpoint), checkpoint);
            outcome = isBetter(crowd, next, outcome) ? next : outcome;
        }
        return new Outcome(
                outcome.settled(),
                new ActionProfile(game, outcome.actions()),
                new ExactFigures(outcome.aggregator(), outcome.regret()));
    }

    /**
     * An equilibrium of the game with penalties. Those are at most the tolerance, so it is within that of one of the
     * game itself.
     */
    private int[] withLowLoss(Crowd crowd, Checkpoint checkpoint) {
        PricedGame penalised = PriceObjectives.penalised(problem, game);
        return new BestResponseDynamics(penalised, crowd, start(penalised, crowd, 0, checkpoint), 0, checkpoint)
                .play()
                .actions();
    }

    /** @param tollShare α, the share of each resource's externality that is added to its cost */
    private static int[] start(PricedGame game, Crowd crowd, double tollShare, Checkpoint checkpoint) {
        int[] free = game.firstFallingPrice() < 0
                ? PriceProcess.profileWithoutNoise(game, crowd, tollShare, checkpoint)
                : firstOptions(crowd);
        PricedGame tolled = tollShare == 0
                ? game
                : AdjustedGame.withPrices(
                        game,
                        k -> new TolledCurve(game.price(k), Externality.of(game.price(k), game.base(k)), tollShare),
                        game.capacities());
        return WalledPlayers.fit(tolled, crowd, free, checkpoint);
    }

    private BestResponseDynamics.Outcome settle(Crowd crowd, int[] start, Checkpoint checkpoint) {
        return new BestResponseDynamics(game, crowd, start, problem.tolerance(), checkpoint).play();
    }

    /** Less overflow comes first, then being settled, then a lower cost. */
    private boolean isBetter(Crowd crowd, BestResponseDynamics.Outcome one, BestResponseDynamics.Outcome other) {
        double less = game.capacities().totalOverflow(other.aggregator())
                - game.capacities().totalOverflow(one.aggregator());
        return less != 0
                ? less > 0
                : one.settled() && (!other.settled() || meanCost(crowd, one) < meanCost(crowd, other));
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
