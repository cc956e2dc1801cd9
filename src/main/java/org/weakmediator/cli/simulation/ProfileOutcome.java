package org.weakmediator.cli.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Regret;
import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Result;

/**
 * What truly happens when a crowd plays a profile. It reads every report, so it exists only where the user holds them.
 *
 * @param loss null without a linear objective
 * @param quality null without a quality objective
 * @param aggregator the loads, imbalances or means
 * @param actions how many seats play each action that any does
 */
record ProfileOutcome(
        double maxRegret,
        double meanRegret,
        @Nullable Double loss,
        @Nullable Double quality,
        Map<String, Double> aggregator,
        Map<String, Integer> actions) {

    static ProfileOutcome of(Problem problem, Crowd reports, int[] profile) {
        Game game = problem.game();
        Crowd crowd = reports.withAbsent(problem.absent());
        Objective objective = problem.objective();
        Regret regret = Regret.of(game, crowd, profile);
        double[] loss = {0};
        int[] counts = new int[game.actions().size()];
        ProfileWalker.forEach(crowd, profile, (type, action, count) -> {
            loss[0] += count * objective.loss(game, type, type.optionOf(action));
            counts[action] += count;
        });
        Map<String, Integer> actions = new LinkedHashMap<>();
        IntStream.range(0, counts.length)
                .filter(a -> counts[a] > 0)
                .forEach(a -> actions.put(game.actions().get(a), counts[a]));
        boolean linear = objective instanceof Objective.Loss || objective instanceof Objective.ReportedValues;
        return new ProfileOutcome(
                regret.max(),
                regret.mean(),
                linear ? loss[0] : null,
                objective instanceof Objective.Quality quality ? quality.curve().at(regret.aggregator()[0]) : null,
                game.aggregators().label(regret.aggregator()),
                actions);
    }

    /** Each player does what would be best if nobody else played. */
    static ProfileOutcome unmediated(Problem problem, Crowd reports) {
        Game game = problem.game();
        Crowd crowd = reports.withAbsent(problem.absent());
        double[] empty = IntStream.range(0, game.dimensions().size())
                .mapToDouble(game::base)
                .toArray();
        Game.Payoffs payoffs = game.payoffsAt(game.aggregate(empty));
        double[] utilities = new double[crowd.maxOptions()];
        int[] profile = new int[crowd.seats()];
        for (int row = 0; row < crowd.rows(); row++) {
            int action = crowd.plays(row) ? favourite(crowd.playing(row), payoffs, utilities) : Result.NO_ACTION;
            Arrays.fill(profile, crowd.firstSeat(row), crowd.firstSeat(row) + crowd.count(row), action);
        }
        return of(problem, reports, profile);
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
