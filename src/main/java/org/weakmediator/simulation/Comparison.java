package org.weakmediator.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Plan;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The true outcome of a crowd that follows its suggestions, beside that of the same crowd with no mediator.
 *
 * @param secondCrowd another crowd that takes its advice from the same billboard, or null
 * @param equilibrium the exact equilibrium, for a network, or where capacities or an objective steer the prices;
 *     otherwise null
 */
public record Comparison(
        Turnout turnout,
        Plan plan,
        JsonNode billboard,
        ProfileOutcome mediated,
        @Nullable ProfileOutcome secondCrowd,
        @Nullable ProfileOutcome equilibrium,
        ProfileOutcome unmediated) {

    /** The session's seats, how many of them were taken, and how many of those opted out. */
    public record Turnout(int seats, int seatsTaken, int optedOut) {}

    public Comparison withSecondCrowd(ProfileOutcome second) {
        return new Comparison(turnout, plan, billboard, mediated, second, equilibrium, unmediated);
    }

    /** A copy in which each of the first crowd's outcomes says how far its loads are from published flows. */
    public Comparison withFlowDistances(ToDoubleFunction<Map<String, Double>> distance) {
        UnaryOperator<ProfileOutcome> placed =
                outcome -> outcome.withFlowDistance(distance.applyAsDouble(outcome.aggregator()));
        return new Comparison(
                turnout,
                plan,
                billboard,
                placed.apply(mediated),
                secondCrowd,
                equilibrium == null ? null : placed.apply(equilibrium),
                placed.apply(unmediated));
    }

    /** @param unit the game's unit; empty if it names none */
    public ObjectNode toJson(String unit) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("mechanism", plan.mechanism())
                .put("outcome", billboard.path("outcome").asString())
                .put("unit", unit.isEmpty() ? null : unit)
                .put("seats", turnout.seats())
                .put("seatsTaken", turnout.seatsTaken())
                .put("optedOut", turnout.optedOut())
                .put("plannedRegret", plan.regretBound())
                .put("certifiedRegret", certifiedRegret());
        Stream.of("/certificate/mostPlayers", "/tolls", "/overCapacity")
                .filter(path -> !billboard.at(path).isMissingNode())
                .forEach(path -> json.set(path.substring(path.lastIndexOf('/') + 1), billboard.at(path)));
        outcomes().forEach((name, outcome) -> json.set(name, Json.MAPPER.valueToTree(outcome)));
        return json;
    }

    public @Nullable Double certifiedRegret() {
        JsonNode bound = billboard.path("certificate").path("regretBound");
        return bound.isNumber() ? bound.doubleValue() : null;
    }

    /** The outcomes by name, in the order in which they are shown. */
    public Map<String, ProfileOutcome> outcomes() {
        Map<String, ProfileOutcome> outcomes = new LinkedHashMap<>();
        outcomes.put("mediated", mediated);
        if (secondCrowd != null) {
            outcomes.put("secondCrowd", secondCrowd);
        }
        if (equilibrium != null) {
            outcomes.put("equilibrium", equilibrium);
        }
        outcomes.put("unmediated", unmediated);
        return outcomes;
    }

    @Override
    public String toString() {
        return "Comparison[private]";
    }
}
