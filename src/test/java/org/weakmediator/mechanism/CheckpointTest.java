package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.CustomGame;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.mechanism.internal.advice.ActionAdvice;
import org.weakmediator.mechanism.internal.advice.DeterministicAdvice;
import org.weakmediator.mechanism.internal.advice.SuggestionSampler;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.spi.Measurement;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.trial.Trial;

/** A run can be stopped wherever it is. Work is counted in calls to the game, so nothing here depends on a clock. */
class CheckpointTest {
    private static final int SEATS = 200_000;

    @ParameterizedTest
    @ValueSource(strings = {"presl", "npresl", "psummnash", "summnash", "pselect"})
    @Tag("slow")
    void littleIsAskedOfTheGameBetweenTwoCheckpoints(String mechanism) {
        ThreadLocal<long[]> calls = ThreadLocal.withInitial(() -> new long[1]);
        AtomicLong longest = new AtomicLong();
        Runnable count = () -> longest.accumulateAndGet(++calls.get()[0], Math::max);
        CustomGame game = CustomGame.builder(SEATS, "go", "stay")
                .dimension("crowd", new Range(0, 1), (type, action) -> {
                    count.run();
                    return action == 0 ? 1 : 0;
                })
                .utility(1.0 / SEATS, (type, action, crowd) -> {
                    count.run();
                    return action == 0 ? type.trait(0) - crowd[0] / SEATS : 0;
                });
        Crowd.Builder crowd = Crowd.builder(game).add(game.type(0.4), SEATS / 2);
        IntStream.range(0, SEATS / 2).forEach(seat -> crowd.add(game.type(2.0 * seat / SEATS), 1));
        Problem problem = Problem.of(game)
                .withPrivacy(Mediator.isPrivate(mechanism) ? new PrivacyBudget(1, 1e-6) : null)
                .withObjective(
                        switch (mechanism) {
                            case "pselect" -> new Objective.Quality(Curve.linear(0, 1));
                            case "presl", "npresl" -> new Objective.Loss(new double[] {1, 0});
                            default -> new Objective.None();
                        });

        Mediator.of(mechanism, problem).run(crowd.build(), Coins.seededAndNotPrivate(1), () -> calls.get()[0] = 0);

        assertThat(longest).hasValueBetween(1, 5 * CheckpointPacer.STRIDE);
    }

    @Test
    void oneRowOfMillionsIsDrawnInPieces() {
        Trial trial = Trial.of("""
                {'seats': 3000000, 'game': {'kind': 'congestion', 'resources': [{'name': 'r', 'cost': 1}],
                 'actions': [{'name': 'go', 'uses': {'r': 1}}, {'name': 'stay'}]}}""").add(3_000_000, "{}");
        AtomicLong drawn = new AtomicLong();
        ActionAdvice advice = new DeterministicAdvice() {
            @Override
            public Game game() {
                return trial.request().game();
            }

            @Override
            public double[] chances(PlayerType type, int seat) {
                return new double[] {1, 0};
            }

            @Override
            public Drawer<ActionProfile> drawer(int maxOptions) {
                return (type, firstSeat, count, profile) -> drawn.addAndGet(count);
            }

            @Override
            public double regretBound(Measurement measurement) {
                return 0;
            }
        };
        Checkpoint stopOnceBegun = () -> {
            if (drawn.get() > 0) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> SuggestionSampler.draw(trial.crowd(), advice, Coins.secure(), stopOnceBegun))
                .isInstanceOf(CancellationException.class);
        assertThat(drawn).hasValueLessThan(200_000);
    }

    /** Each trader here weighs 6,561 portfolios, so one round is long however few the traders are. */
    @ParameterizedTest
    @ValueSource(strings = {"tatonnement", "bestresponse"})
    void aRoundOfWideReportsHasCheckpointsInsideIt(String mechanism) {
        Trial trial = Trial.of(
                        "{'seats': 24, 'game': {'kind': 'market', 'liquidity': 50, 'securities': ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h']}}")
                .using(mechanism);
        IntStream.range(0, 24)
                .forEach(seat -> trial.add(1, "{'values': {'%s': %d}}", "buy-".repeat(7) + "buy", seat + 1));
        AtomicLong checks = new AtomicLong();

        trial.mediator().run(trial.crowd(), Coins.seededAndNotPrivate(1), checks::incrementAndGet);

        assertThat(checks).hasValueGreaterThan(300L * 24 * 6561 / (2 * CheckpointPacer.STRIDE));
    }
}
