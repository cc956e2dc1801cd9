package org.weakmediator.mechanism.internal.permit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.trial.HardTrials;
import org.weakmediator.trial.PermittedByDefinition;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.RandomTrials.Kind;
import org.weakmediator.trial.RandomTrials.Shape;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class LocalRuleTest {
    private static final int STEPS = 40;

    /** Random games of every linear kind, and hard ones. */
    static Stream<Trial> trials() {
        return Stream.concat(
                Stream.of(Kind.CONGESTION, Kind.MARKET, Kind.ANONYMOUS, Kind.AGGREGATIVE)
                        .flatMap(kind -> IntStream.range(0, 6)
                                .mapToObj(seed -> RandomTrials.of(
                                        seed, kind, seed % 2 == 0 ? Shape.VARIED : Shape.TIED, 20, 1 + seed % 3))),
                IntStream.range(0, 15).mapToObj(seed -> HardTrials.of(seed, 20, 4)));
    }

    @ParameterizedTest(name = "game {index}")
    @MethodSource("trials")
    void permitsWhatTheDefinitionDoesPairByPair(Trial trial) {
        SplittableRandom random = new SplittableRandom(1);
        Game game = trial.request().game();
        Referee referee = new Referee(trial.session());
        for (double tolerance : new double[] {0, 0.07}) {
            PermitRule rule = rule(game, tolerance);
            for (int repeat = 0; repeat < 5; repeat++) {
                double[] point = aggregator(
                        game, random.ints(new Scale(game).axes(), 0, STEPS + 1).toArray());
                double[][] own = PermittedByDefinition.around(game, point, 0.5 / STEPS);
                double[][] rival = PermittedByDefinition.around(game, point, 0.5 / STEPS + 1.0 / game.seats());
                forEachType(trial, (json, type) -> {
                    List<Integer> permitted = marked(rule.at(point), type);
                    for (int option = 0; option < type.options(); option++) {
                        double deficit = PermittedByDefinition.deficit(referee, json, type.action(option), own, rival);
                        if (Math.abs(deficit - tolerance) > 1e-7 * deficit + 1e-14 || deficit == 0) {
                            assertThat(permitted.contains(option)).isEqualTo(deficit <= tolerance);
                        }
                    }
                });
            }
        }
    }

    /** The two promises that the search's privacy rests on. */
    @ParameterizedTest(name = "game {index}")
    @MethodSource("trials")
    void aCellCoversEachOfItsPointsAndSettlesOnlyWhatNeverChanges(Trial trial) {
        SplittableRandom random = new SplittableRandom(2);
        Game game = trial.request().game();
        int axes = new Scale(game).axes();
        for (int repeat = 0; repeat < 12; repeat++) {
            PermitRule rule = rule(game, repeat % 3 * 0.25);
            int side = 1 << repeat % 4;
            int[] low = random.ints(axes, 0, STEPS + 1 - side).toArray();
            PermitRule.Marker cell = rule.over(
                    aggregator(game, low),
                    aggregator(game, Arrays.stream(low).map(i -> i + side).toArray()));
            for (int inside = 0; inside < 6; inside++) {
                PermitRule.Marker point = rule.at(aggregator(
                        game,
                        Arrays.stream(low)
                                .map(i -> i + random.nextInt(side + 1))
                                .toArray()));
                forEachType(trial, (json, type) -> {
                    List<Integer> there = marked(point, type);
                    assertThat(there).isNotEmpty().isSubsetOf(marked(cell, type));
                    if (cell.mark(type, new PermittedOptions(type.options()))) {
                        assertThat(there).isEqualTo(marked(cell, type));
                    }
                });
            }
        }
    }

    /** Ties that rounding breaks one way with a term and the other way without it must not empty her set. */
    @Test
    void noSetIsEmptyHoweverTheSumsRound() {
        SplittableRandom random = new SplittableRandom(3);
        for (int repeat = 0; repeat < 300; repeat++) {
            double jam = Math.pow(10, random.nextInt(-3, 16));
            Trial trial = Trial.of("""
                    {'seats': 10, 'game': {'kind': 'congestion', 'resources': [{'name': 'x', 'cost': {'kind': 'linear', 'intercept': %s, 'slope': 0}},
                      {'name': 'y', 'cost': {'kind': 'linear', 'intercept': 0.1, 'slope': 0}}, {'name': 'z', 'cost': {'kind': 'linear', 'intercept': 0.3, 'slope': 0}}],
                     'actions': [{'name': 'a', 'uses': {'x': 1, 'y': 1}}, {'name': 'b', 'uses': {'x': 1, 'z': 1}}, {'name': 'c', 'uses': {'y': 1, 'z': 1}}]}}""", jam);
            double value = random.nextDouble();
            PlayerType type = trial.type(
                    "{'values': {'a': %s, 'b': %s, 'c': %s}}",
                    value + 0.1, value + 0.3, Math.max(-1e15, value + 0.4 - jam));

            assertThat(marked(rule(trial.request().game(), 0).at(new double[3]), type))
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {}; 1
            {'effects': {'a': {'x': -900}, 'b': {'x': -900}}}; 1
            {'effects': {'a': {'x': -900}, 'b': {'x': -901}}}; 2
            {'influence': {'b': {'x': 0.9}}}; 2
            """)
    void aTermCancelsOnlyWithTheSameCurveAndInfluence(String traits, int permitted) {
        Trial trial = Trial.of("""
                {'seats': 100, 'game': {'kind': 'aggregative', 'dimensions': ['x'], 'limits': {'slope': 1000, 'influence': [0, 1]},
                 'actions': [{'name': 'a', 'influence': {'x': 1}}, {'name': 'b', 'influence': {'x': 1}}],
                 'effects': {'a': {'x': {'kind': 'points', 'points': [[0, 0], [1, -500]]}}, 'b': {'x': {'kind': 'points', 'points': [[0, 0], [1, -500]]}}}}}""");
        PlayerType type = trial.type("%s", ((ObjectNode) Trial.json(traits)).set("values", Trial.json("{'a': 1}")));

        assertThat(marked(rule(trial.request().game(), 0).at(new double[] {0.5}), type))
                .hasSize(permitted);
    }

    private static PermitRule rule(Game game, double tolerance) {
        return Allowance.of(tolerance, 1.0 / STEPS, game.lipschitz(), 1.0 / game.seats())
                .rule(game);
    }

    private static double[] aggregator(Game game, int[] point) {
        return new Scale(game)
                .toAggregator(Arrays.stream(point)
                        .mapToDouble(i -> (double) i / STEPS)
                        .toArray());
    }

    private static void forEachType(Trial trial, BiConsumer<JsonNode, PlayerType> check) {
        TypeReader reader = new TypeReader(trial.request().game());
        trial.lines().stream()
                .map(Trial.Line::type)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(json -> check.accept(json, reader.read(json, "type")));
    }

    private static List<Integer> marked(PermitRule.Marker marker, PlayerType type) {
        PermittedOptions permitted = new PermittedOptions(type.options());
        marker.mark(type, permitted);
        int[] options = new int[type.options()];
        return Arrays.stream(options, 0, permitted.list(options)).boxed().toList();
    }
}
