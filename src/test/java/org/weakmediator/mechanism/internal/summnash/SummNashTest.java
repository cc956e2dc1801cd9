package org.weakmediator.mechanism.internal.summnash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.permit.Allowance;
import org.weakmediator.mechanism.internal.permit.PermitRule;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;

class SummNashTest {
    /** Going pays only while under 60% go, so best responses jump from everyone to nobody. */
    private static final Trial GO_OR_STAY = Trial.of("""
            {'seats': 20000, 'game': {'kind': 'aggregative', 'dimensions': ['crowd'],
             'actions': [{'name': 'go', 'influence': {'crowd': 1}}, {'name': 'stay'}],
             'effects': {'go': {'crowd': {'kind': 'linear', 'intercept': 0.6, 'slope': -1}}}}}""").add(20_000, "{}");

    /** The printed listing seeks an upward crossing, which this game lacks, and its walk stops only near S = 0. */
    @Test
    void theWalkFindsTheEquilibriumOfIdenticalPlayersPrivately() {
        Trial trial = GO_OR_STAY.using("psummnash");
        assertThat(trial.plan().regretBound()).isLessThanOrEqualTo(0.04);
        for (int seed = 0; seed < 20; seed++) {
            assertThat(trial.judge(trial.run(seed)).maxRegret()).isLessThanOrEqualTo(0.012);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"summnash", "npresl"})
    void withoutPrivacyTheRegretIsAFewSeats(String mechanism) {
        Trial trial = GO_OR_STAY.using(mechanism);
        assertThat(trial.judge(trial.run(1)).maxRegret())
                .isLessThanOrEqualTo(trial.plan().regretBound());
        assertThat(trial.plan().regretBound()).isLessThan(0.002);
    }

    /** With the printed threshold, selection would stop at the best point of all, where nobody wants to be. */
    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void selectionPassesOverBetterPointsThatAreNotEquilibria(int direction) {
        Trial trial = GO_OR_STAY
                .using("pselect")
                .with("objective", "{'quality': %d}", direction)
                .with("tolerance", "0.1");
        Referee.Verdict verdict = trial.judge(trial.run(1));
        assertThat(verdict.aggregator()[0]).isCloseTo(0.6 + 0.1 * direction, within(0.01));
        assertThat(verdict.maxRegret()).isLessThanOrEqualTo(trial.plan().regretBound());
    }

    /** The printed second query adds the curve at two points, so one report could move it twice this far. */
    @Test
    void oneReportMovesTheResponseCurveByOneSeatAtMost() {
        Game game = GO_OR_STAY.request().game();
        LineGrid line = new LineGrid(game, new FixedPointAggregator(game), 50);
        List<long[]> curves = Stream.of("go", "stay")
                .map(action -> Crowd.builder(game)
                        .add(GO_OR_STAY.type("{'allowed': ['%s']}", action), 1)
                        .add(GO_OR_STAY.type("{}"), 19_999)
                        .build())
                .map(crowd -> ResponseCurve.of(
                        line,
                        new DistinctTypes(crowd, Checkpoint.NEVER_STOP),
                        ResponseRule.best(game),
                        Checkpoint.NEVER_STOP))
                .toList();
        assertThat(IntStream.rangeClosed(0, 50).mapToLong(k -> curves.get(0)[k] - curves.get(1)[k]))
                .containsOnly(line.fixedPoint().sensitivity());
    }

    /** The printed NPRESL takes no ζ, and its bound leaves ζ out. */
    @Test
    void npreslSpendsItsToleranceAndItsBoundCountsIt() {
        Trial trial = GO_OR_STAY
                .using("npresl")
                .with("objective", "{'loss': {'go': 1}}")
                .with("tolerance", "0.1");
        Referee.Verdict verdict = trial.judge(trial.run(1));
        assertThat(verdict.loss()).isBetween(9_980.0, 10_001.0);
        assertThat(verdict.maxRegret()).isBetween(0.099, trial.plan().regretBound());
    }

    @ParameterizedTest
    @EnumSource(names = {"CONGESTION", "MARKET", "AGGREGATIVE", "SUMMARY"})
    void theResponseCurveIsWhatAskingEveryPlayerAtEveryPointGives(RandomTrials.Kind kind) {
        for (int seed = 0; seed < 20; seed++) {
            Trial trial = RandomTrials.of(
                    seed, kind, RandomTrials.Shape.values()[seed % 5], 60, kind == RandomTrials.Kind.SUMMARY ? 2 : 1);
            Game game = trial.request().game();
            Crowd crowd = trial.crowd();
            LineGrid line = new LineGrid(game, new FixedPointAggregator(game), 37);
            PermitRule near = Allowance.of(seed % 2 * 0.1, 1.0 / 37, game.lipschitz(), 1.0 / 60)
                    .rule(game);
            boolean ordered = game.summary() == null || game.summary().order() != null;
            for (ResponseRule rule : ordered
                    ? List.of(
                            ResponseRule.best(game),
                            new ResponseRule(near, ResponseRule.Pick.LOWEST),
                            new ResponseRule(near, ResponseRule.Pick.HIGHEST))
                    : List.of(ResponseRule.best(game))) {
                long[] asked = IntStream.rangeClosed(0, 37)
                        .mapToLong(k -> {
                            ToIntFunction<PlayerType> chooser =
                                    new PointResponse(rule, line.aggregator(k)).chooser(game, crowd.maxOptions());
                            long[] sums = line.fixedPoint().emptySums();
                            IntStream.range(0, crowd.rows())
                                    .filter(crowd::plays)
                                    .forEach(row -> line.fixedPoint()
                                            .add(
                                                    crowd.playing(row),
                                                    chooser.applyAsInt(crowd.playing(row)),
                                                    crowd.count(row),
                                                    sums));
                            return line.position(sums);
                        })
                        .toArray();
                assertThat(ResponseCurve.of(
                                line, new DistinctTypes(crowd, Checkpoint.NEVER_STOP), rule, Checkpoint.NEVER_STOP))
                        .isEqualTo(asked);
            }
        }
    }
}
