package org.weakmediator.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Result;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Two inputs that differ in seat 0 alone, built so that her report matters as much as it can. */
record Neighbours(String name, Trial others, String one, String other) {
    static final int SEATS = 400;

    private static final String ROAD = """
            {'seats': 400, 'game': {'kind': 'congestion', 'resources': [{'name': 'road', 'cost': %s}], 'limits': {'weight': [0.01, 1]},
             'actions': [{'name': 'go', 'uses': {'road': 1}}, {'name': 'stay'}]}}""";

    /** A null report is ⊥. */
    static List<Neighbours> all() {
        String goes = "{'allowed': ['go']}";
        Trial fixed = Trial.of(ROAD, 0.0025).add(200, goes).add(199, "{'allowed': ['stay']}");
        Trial undecided = Trial.of(ROAD, 0.0025).add(399, "{'values': {'go': 0.5}}");
        Trial market = Trial.of("{'seats': 400, 'game': {'kind': 'market', 'securities': ['s'], 'liquidity': 1000}}")
                .add(200, "{'beliefs': {'s': 1}}")
                .add(199, "{'beliefs': {'s': 0}}");
        Trial tipping = Trial.of(ROAD, -0.0025).add(199, goes).add(200, "{'values': {'go': -0.5}}");
        return List.of(
                new Neighbours("type to ⊥", fixed, goes, null),
                new Neighbours("lightest to heaviest", fixed, "{'allowed': ['go'], 'weight': 0.01}", goes),
                new Neighbours("sell to buy", market, "{'beliefs': {'s': 0}}", "{'beliefs': {'s': 1}}"),
                new Neighbours("displaces one of the undecided", undecided, goes, "{'allowed': ['stay']}"),
                new Neighbours("tips the equilibrium", tipping, goes, "{'allowed': ['stay']}"));
    }

    /** With the first objective that the mechanism takes; empty when it refuses the game. */
    Optional<Neighbours> under(String mechanism, double epsilon) {
        Trial plain = others.using(mechanism).with("privacy", "{'epsilon': %s}", epsilon);
        String action = plain.request().game().actions().get(0);
        return Stream.of(
                        plain.with("objective", "{'loss': {'%s': 1}}", action),
                        plain.with("objective", "{'quality': -1}"),
                        plain)
                .filter(Neighbours::isTaken)
                .findFirst()
                .map(trial -> new Neighbours(name, trial, one, other));
    }

    Trial with(String report) {
        Trial trial = new Trial(others.session(), new ArrayList<>(others.lines()));
        trial.lines().add(0, new Trial.Line(report == null ? null : Trial.json(report), 1));
        return trial;
    }

    /** All that the rest of the world sees: the billboard and every other seat's suggestion. */
    Function<Coins, JsonNode> view(String report, BiConsumer<Result, ObjectNode> tamper) {
        Mediator mediator = with(report).mediator();
        Crowd crowd = with(report).crowd();
        return coins -> {
            Result result = mediator.run(crowd, coins, Checkpoint.NEVER_STOP);
            ObjectNode view = result.billboard().toJson();
            Arrays.stream(result.suggestions(crowd), 1, SEATS).forEach(view.putArray("others")::add);
            tamper.accept(result, view);
            return view;
        };
    }

    private static boolean isTaken(Trial trial) {
        try {
            trial.mediator();
            return true;
        } catch (UnsupportedProblemException refused) {
            return false;
        }
    }
}
