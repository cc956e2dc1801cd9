package org.weakmediator.mechanism.internal.steering;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.internal.separable.AdjustedGame;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;

/**
 * The objectives that {@code tatonnement} and {@code bestresponse} take. Both serve one by changing what players see,
 * by no more than the tolerance.
 */
public final class PriceObjectives {
    private static final int MANY_SECURITIES = 5;

    private PriceObjectives() {}

    /** Why they cannot take the problem's objective, or null if they can. */
    public static @Nullable String objection(Problem problem) {
        Objective objective = problem.objective();
        if (objective instanceof Objective.Loss) {
            return problem.game() instanceof PricedGame ? null : "loss needs a game with a list of actions";
        }
        if (objective instanceof Objective.TotalCost) {
            return objectionToTotalCost(problem.game());
        }
        return objective instanceof Objective.None ? null : "the only objectives that it takes are loss and totalCost";
    }

    /** Whether the problem has a loss to lower, and some tolerance to spend on it. */
    public static boolean lowersLoss(Problem problem) {
        return problem.tolerance() > 0
                && problem.objective() instanceof Objective.Loss loss
                && Arrays.stream(loss.byAction()).distinct().count() > 1;
    }

    /**
     * The game that players are advised on. Under a loss, each action's worth is lowered: by nothing at the least loss,
     * and by the whole tolerance at the greatest.
     */
    public static PricedGame penalised(Problem problem, PricedGame game) {
        if (!lowersLoss(problem)) {
            return game;
        }
        double[] losses = ((Objective.Loss) problem.objective()).byAction();
        DoubleSummaryStatistics all = Arrays.stream(losses).summaryStatistics();
        double range = all.getMax() - all.getMin();
        return AdjustedGame.withPenalties(
                game,
                Arrays.stream(losses)
                        .map(loss -> range > 0 ? problem.tolerance() * ((loss - all.getMin()) / range) : 0)
                        .toArray());
    }

    /** What a plan should say of the objective, in whole sentences. */
    public static List<String> notes(Problem problem) {
        if (lowersLoss(problem)
                && problem.game() instanceof PricedGame game
                && game.mostSeparateChoices() > MANY_SECURITIES) {
            return List.of(
                    "Under a loss every trader weighs all " + game.actions().size()
                            + " portfolios, so a run with many different traders is slow. Time it with simulate.");
        }
        return problem.objective() instanceof Objective.Loss && problem.tolerance() == 0
                ? List.of(
                        "This mechanism lowers the loss only by spending the tolerance, which is 0. Set tolerance to the most that a player may be asked to give up.")
                : List.of();
    }

    private static @Nullable String objectionToTotalCost(Game any) {
        if (!SessionGame.of(any).map(SessionGame::hasCrowdCosts).orElse(false)) {
            return "totalCost is for networks and congestion games";
        }
        if (!(any instanceof PricedGame game)) {
            return null;
        }
        if (game.firstFallingPrice() >= 0) {
            return "totalCost needs costs that never fall";
        }
        boolean computable = IntStream.range(0, game.dimensions().size())
                .allMatch(k -> game.price(k).steepest(game.aggregatorRange(k))
                                * game.aggregatorRange(k).width()
                        < SessionGame.LARGEST_UTILITY);
        return computable ? null : "a cost is too steep to work out its toll for totalCost";
    }
}
