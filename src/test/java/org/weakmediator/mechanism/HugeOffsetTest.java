package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.CustomGame;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.Regret;
import org.weakmediator.trial.Trial;

/** Adding one number to all of a player's values changes none of her choices, however large it is. */
class HugeOffsetTest {
    private static final String ROAD = """
            {'seats': 4000, 'game': {'kind': 'congestion', 'resources': [{'name': 'road', 'cost': 0.0001}],
             'actions': [{'name': 'go', 'uses': {'road': 1}}, {'name': 'stay'}]}}""";
    private static final String BEACH = """
            {'seats': 4000, 'game': {'kind': 'aggregative', 'dimensions': ['crowd'], 'effects': {'go': {'crowd': -0.4}},
             'actions': [{'name': 'go', 'influence': {'crowd': 1}}, {'name': 'stay'}]}}""";

    static Stream<Arguments> cases() {
        return Mediator.mechanisms().stream()
                .flatMap(mechanism -> Stream.of(ROAD, BEACH)
                        .filter(game -> game.equals(ROAD)
                                || !List.of("tatonnement", "bestresponse").contains(mechanism))
                        .flatMap(game ->
                                Stream.of(1e15 - 1, -1e15).map(offset -> Arguments.of(mechanism, offset, game))));
    }

    /** A double near 1e15 holds eighths, and the whole crowd changes a cost by only three of them. */
    @ParameterizedTest(name = "{0} at {1}, game {index}")
    @MethodSource("cases")
    void theAdviceIsAsGoodAsWithNoOffset(String mechanism, double offset, String game) {
        Trial plain = crowd(game, mechanism, 0);
        Trial shifted = crowd(game, mechanism, offset);
        Result result = shifted.run(1);
        double regret = plain.judge(result).maxRegret();

        assertThat(regret).isLessThan(Mediator.isPrivate(mechanism) ? 0.02 : 1e-12);
        assertThat(Regret.of(shifted.request().game(), shifted.crowd(), result.actions())
                        .max())
                .isCloseTo(regret, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"presl", "tatonnement", "psummnash"})
    void anActionLeftAtZeroDoesNotHideTheOffset(String mechanism) {
        Trial trial = Trial.of(ROAD.replace("[{'name': 'go'", "[{'name': 'unlisted'}, {'name': 'go'"))
                .using(mechanism)
                .add(4000, "{'values': {'go': 1e15, 'stay': 999999999999999.875}}");

        assertThat(Arrays.stream(trial.run(1).actions())
                        .filter(action -> action == 1)
                        .count())
                .isBetween(1150L, 1350L);
    }

    /** The referee cannot see past such a jam, but the regret is plain: ten for each player sent the worse way. */
    @ParameterizedTest
    @ValueSource(strings = {"presl", "tatonnement", "psummnash"})
    void aSharedJamThatSwampsTheValuesIsCountedInTheCertificate(String mechanism) {
        Result result = Trial.of("""
                {'seats': 100000, 'game': {'kind': 'congestion', 'resources': [{'name': 'tunnel', 'cost': {'kind': 'bpr', 'free': 10, 'capacity': 3}}],
                 'actions': [{'name': 'worse', 'uses': {'tunnel': 1}}, {'name': 'better', 'uses': {'tunnel': 1}}]}}""")
                .using(mechanism)
                .add(100_000, "{'values': {'better': 10}}")
                .run(1);

        assertThat(result.billboard().certificate().regretBound())
                .isGreaterThanOrEqualTo(Arrays.stream(result.actions()).anyMatch(action -> action == 0) ? 10 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"presl", "tatonnement"})
    void soIsAHugeCostThatIsNotShared(String mechanism) {
        Result result = Trial.of("""
                {'seats': 10000, 'game': {'kind': 'congestion', 'resources': [{'name': 'x', 'cost': %1$s}, {'name': 'y', 'cost': %1$s}],
                 'actions': [{'name': 'worse', 'uses': {'x': 1}}, {'name': 'better', 'uses': {'y': 1}}]}}""", "{'kind': 'linear', 'intercept': 1e15, 'slope': 1e-9}")
                .using(mechanism)
                .add(10_000, "{'values': {'better': 2}}")
                .run(1);

        assertThat(result.billboard().certificate().regretBound())
                .isGreaterThanOrEqualTo(Arrays.stream(result.actions()).anyMatch(action -> action == 0) ? 2 : 0);
    }

    @Test
    void aCallersOwnUtilitySeesTheValuesAsReported() {
        CustomGame game = CustomGame.builder(100, "go", "stay")
                .dimension("crowd", new Range(0, 1), (type, action) -> action == 0 && type.value(0) > 1e14 ? 1 : 0)
                .utility(0.01, (type, action, crowd) -> action == 0 && type.value(0) > 1e14 ? -0.0099 * crowd[0] : 0);
        PlayerType type = PlayerType.of(new int[] {0, 1}, new double[] {9e14 + 0.25, 9e14});
        Result result = Mediator.of("summnash", Problem.of(game))
                .run(Crowd.builder(game).add(type, 100).build());

        assertThat(Arrays.stream(result.actions()).filter(action -> action == 0))
                .hasSize(25);
    }

    private static Trial crowd(String game, String mechanism, double offset) {
        Trial trial = Trial.of(game)
                .using(mechanism)
                .with("objective", mechanism.equals("pselect") ? "{'quality': 1}" : "{}");
        return trial.add(3000, "{'values': {'go': %s, 'stay': %s}}", offset + 0.125, offset)
                .add(1000, "{'values': {'go': %s, 'stay': %s}}", offset + 0.25, offset);
    }
}
