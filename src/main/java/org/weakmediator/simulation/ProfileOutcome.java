package org.weakmediator.simulation;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Regret;
import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;

/**
 * What truly happens when a crowd plays a profile: its exact regret, objective and aggregator. It comes from every
 * report with no noise, so it exists only where the user holds the reports.
 *
 * @param meanUtility the mean utility of the players who reported, with crowding and without tolls; null in a kind of
 *     game from another jar that does not measure it
 * @param meanCost what crowding costs a player on average; null in a game with no such costs
 * @param flowDistance the L1 distance of the loads from published flows, as a share of those; null where none are given
 * @param fullest the highest load as a share of its capacity; null in a game with no capacities
 * @param loss the total over all seats; null without a linear objective
 * @param quality the quality curve at the aggregator; null without a quality objective
 * @param aggregator the loads, imbalances or means, by name
 * @param actions how many seats play each action, without those that none plays. Empty for a game with no list of
 *     actions.
 */
public record ProfileOutcome(
        double maxRegret,
        double meanRegret,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double meanUtility,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double meanCost,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double flowDistance,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double fullest,
        @Nullable Double loss,
        @Nullable Double quality,
        Map<String, Double> aggregator,
        Map<String, Integer> actions) {

    /** @param tolls by resource, the tolls that its regrets count */
    static ProfileOutcome of(
            SessionEngine engine, Crowd reports, Profile profile, double[] tolls, Checkpoint checkpoint) {
        Problem problem = engine.problem();
        Game game = problem.game();
        Crowd crowd = reports.withAbsent(problem.absent());
        Objective objective = problem.objective();
        Regret regret = profile.regret(crowd, tolls, checkpoint::check);
        double[] loss = {0};
        int[] counts = new int[game.actions().size()];
        if (counts.length > 0) {
            ProfileWalker.forEach(crowd, profile.actionIndices(), (type, action, count) -> {
                loss[0] += count * objective.loss(game, type, type.optionOf(action));
                counts[action] += count;
            });
        }
        Map<String, Integer> actions = new LinkedHashMap<>();
        IntStream.range(0, counts.length)
                .filter(a -> counts[a] > 0)
                .forEach(a -> actions.put(game.actions().get(a), counts[a]));
        boolean linear = objective instanceof Objective.Loss || objective instanceof Objective.ReportedValues;
        Map<String, Double> aggregator = game.aggregators().label(regret.aggregator());
        Capacities capacities = engine.game().capacities();
        OptionalDouble fullest = Arrays.stream(capacities.limited())
                .mapToDouble(k -> regret.aggregator()[k] / capacities.at(k))
                .max();
        OptionalDouble meanCost = profile.meanCost(crowd, regret.aggregator());
        OptionalDouble meanUtility = profile.meanUtility(reports, regret.aggregator());
        return new ProfileOutcome(
                regret.max(),
                regret.mean(),
                meanUtility.isPresent() ? meanUtility.getAsDouble() : null,
                meanCost.isPresent() ? meanCost.getAsDouble() : null,
                null,
                fullest.isPresent() ? fullest.getAsDouble() : null,
                linear ? loss[0] : null,
                objective instanceof Objective.Quality quality
                        ? quality.curve().at(regret.aggregator()[new Scale(game).firstCoordinate()])
                        : null,
                aggregator,
                actions);
    }

    ProfileOutcome withFlowDistance(double distance) {
        return new ProfileOutcome(
                maxRegret, meanRegret, meanUtility, meanCost, distance, fullest, loss, quality, aggregator, actions);
    }

    @Override
    public String toString() {
        return "ProfileOutcome[private]";
    }
}
