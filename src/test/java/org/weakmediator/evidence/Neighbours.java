package org.weakmediator.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Suggestions;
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

    private static final String ROADS = """
            {'seats': 400, 'game': {'kind': 'congestion',
             'resources': [{'name': 'north', 'cost': %1$s}, {'name': 'south', 'cost': %1$s}, {'name': 'tunnel', 'cost': 0.001}],
             'actions': [{'name': 'north', 'uses': {'north': 1, 'tunnel': 1}}, {'name': 'south', 'uses': {'south': 1, 'tunnel': 1}}, {'name': 'stay'}]}}""";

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
                new Neighbours("tips the equilibrium", tipping, goes, "{'allowed': ['stay']}"),
                new Neighbours(
                        "one steep road to another, among 399 types",
                        steepRoads(),
                        "{'allowed': ['north']}",
                        "{'allowed': ['south']}"),
                new Neighbours("a 33rd type, in three dimensions", nearTwins(), "{'values': {'north': 0.31}}", null),
                new Neighbours(
                        "sells all to buys all, among 399 types",
                        traders(),
                        "{}",
                        "{'beliefs': {'s': 1, 't': 1, 'u': 1}}"),
                new Neighbours("a separate trader to a tied one", traders(), "{}", "{'values': {'buy-buy-buy': 9}}"),
                new Neighbours(
                        "a huge offset, among 399 types",
                        varied(),
                        "{'values': {'go': 1e15, 'stay': 999999999999990}}",
                        "{'allowed': ['stay']}"),
                new Neighbours("raises a toll", tolled(), goes, null),
                new Neighbours("tips the bound for most players", nineInTenClear(), goes, "{'values': {'go': 0.5}}"));
    }

    private static Trial tolled() {
        Trial trial = Trial.of(ROAD, 0.0005).add(399, "{'values': {'go': 0.5}}");
        trial.session().withObject("/game/resources/0").put("capacity", 150);
        trial.session().withObject("/game/limits").putArray("value").add(0).add(1);
        return trial;
    }

    /** With a wide β, so that even a pure stage measures it among so few seats. */
    private static Trial nineInTenClear() {
        return Trial.of(ROAD, 0.0025)
                .add(180, "{'allowed': ['go']}")
                .add(179, "{'allowed': ['stay']}")
                .add(40, "{'values': {'go': 0.5}}")
                .with("beta", "0.3");
    }

    /** Enough types for bundles, on BPR roads behind a shared tunnel. */
    private static Trial steepRoads() {
        Trial trial = Trial.of(ROADS, "{'kind': 'bpr', 'free': 0.2, 'capacity': 100}");
        SplittableRandom random = new SplittableRandom(1);
        IntStream.range(1, SEATS)
                .forEach(seat -> trial.add(
                        1, "{'values': {'north': %s, 'south': %s}}", random.nextDouble(), random.nextDouble()));
        return trial;
    }

    private static Trial nearTwins() {
        Trial trial = Trial.of(ROADS, 0.0025);
        IntStream.range(0, 32)
                .forEach(type -> trial.add(12, "{'values': {'north': %s, 'south': 0.3}}", 0.3 + type * 1e-6));
        return trial;
    }

    private static Trial traders() {
        Trial trial = Trial.of(
                "{'seats': 400, 'game': {'kind': 'market', 'securities': ['s', 't', 'u'], 'liquidity': 1000}}");
        SplittableRandom random = new SplittableRandom(2);
        IntStream.range(1, SEATS)
                .forEach(seat -> trial.add(
                        1,
                        "{'beliefs': {'s': %s, 't': %s, 'u': %s}}",
                        random.nextDouble(),
                        random.nextDouble(),
                        random.nextDouble()));
        return trial;
    }

    private static Trial varied() {
        Trial trial = Trial.of(ROAD, "{'kind': 'bpr', 'free': 0.1, 'capacity': 100}");
        IntStream.range(1, SEATS).forEach(seat -> trial.add(1, "{'values': {'go': %s}}", seat * 0.618 % 1));
        return trial;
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

    /** All that the rest of the world sees: the billboard and every other seat's suggestion and own bound. */
    Function<Coins, JsonNode> view(String report, BiConsumer<Suggestions, ObjectNode> tamper) {
        Mediator mediator = with(report).mediator();
        Crowd crowd = with(report).crowd();
        return coins -> {
            Suggestions suggestions = mediator.suggest(crowd, coins, Checkpoint.NEVER_STOP);
            ObjectNode view = suggestions.billboard().toJson();
            IntStream.range(1, SEATS)
                    .map(seat -> mediator.problem().game().actions().indexOf(suggestions.action(seat)))
                    .forEach(view.putArray("others")::add);
            addBounds(suggestions, view);
            tamper.accept(suggestions, view);
            return view;
        };
    }

    /** The audit sees a long array of numbers as its first, its last and its sum. */
    static void addBounds(Suggestions suggestions, ObjectNode view) {
        IntStream.range(1, SEATS)
                .mapToObj(suggestions::regretBound)
                .filter(Objects::nonNull)
                .forEach(view.putArray("bounds")::add);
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
