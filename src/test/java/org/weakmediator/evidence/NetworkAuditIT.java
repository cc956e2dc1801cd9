package org.weakmediator.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Suggestions;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** {@link PrivacyAuditIT} for tâtonnement on a road network, whose noise is set afresh in each round. */
class NetworkAuditIT {
    private static final int RUNS = Integer.getInteger("runs", 1000);
    private static final double EPSILON = 2;
    private static final int SEATS = 400;

    /**
     * Two long trips that share no link, so that a change from one to the other moves the loads by the whole
     * sensitivity.
     */
    private static final String ROADS = """
        {'seats': 400, 'game': {'kind': 'network', 'zones': ['a', 'c', 'x', 'z'], 'limits': {'weight': [0.01, 1]}, 'links': [
          {'name': 'ab', 'from': 'a', 'to': 'b', 'cost': %1$s}, {'name': 'bc', 'from': 'b', 'to': 'c', 'cost': %1$s},
          {'name': 'xy', 'from': 'x', 'to': 'y', 'cost': %1$s}, {'name': 'yz', 'from': 'y', 'to': 'z', 'cost': %2$s},
          {'name': 'bypass', 'from': 'a', 'to': 'c', 'cost': 0, 'fixed': %3$s}]}}""";

    private static final String GENTLE = "{'kind': 'linear', 'intercept': 1, 'slope': 0.005}";
    private static final String STEEP = "{'kind': 'bpr', 'free': 1, 'capacity': 20}";
    private static final String NORTH = "{'origin': 'a', 'destination': 'c'}";
    private static final String SOUTH = "{'origin': 'x', 'destination': 'z'}";

    static Stream<Neighbours> pairs() {
        Trial undecided = Trial.of(ROADS, GENTLE, STEEP, 4)
                .add(399, NORTH)
                .with("objective", "{'totalCost': true}")
                .with("tolerance", "0.5");
        undecided.session().withObject("/game/links/0").put("capacity", 150);
        return Stream.of(
                new Neighbours(
                        "one long trip to another",
                        Trial.of(ROADS, GENTLE, GENTLE, 99).add(200, NORTH).add(199, SOUTH),
                        NORTH,
                        SOUTH),
                new Neighbours(
                        "the only driver from her origin to ⊥, with tolls and a capacity", undecided, SOUTH, null));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void findsNoViolation(Neighbours pair) {
        assertThat(audit(pair, EPSILON)).isLessThanOrEqualTo(EPSILON);
    }

    @Test
    void catchesASensitivityThatIsUnderstated() {
        assertThat(audit(pairs().findFirst().orElseThrow(), 16 * EPSILON)).isGreaterThan(EPSILON);
    }

    private static double audit(Neighbours pair, double epsilon) {
        Audit.Finding finding =
                Audit.of(view(pair.with(pair.one()), epsilon), view(pair.with(pair.other()), epsilon), 1e-6, RUNS);
        return PrivacyAuditIT.report("network at epsilon " + epsilon + ", " + pair.name(), finding);
    }

    /**
     * All that the rest of the world sees: the billboard, how many of the other seats get each route, and their own
     * bounds.
     */
    private static Function<Coins, JsonNode> view(Trial trial, double epsilon) {
        Mediator mediator = trial.with("privacy", "{'epsilon': %s}", epsilon).mediator();
        Crowd crowd = trial.crowd();
        return coins -> {
            Suggestions suggestions = mediator.suggest(crowd, coins, Checkpoint.NEVER_STOP);
            ObjectNode view = suggestions.billboard().toJson();
            IntStream.range(1, SEATS)
                    .mapToObj(suggestions::action)
                    .collect(Collectors.groupingBy(route -> route, Collectors.counting()))
                    .forEach(view.putObject("others")::put);
            Neighbours.addBounds(suggestions, view);
            return view;
        };
    }
}
