package org.weakmediator.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.RandomTrials.Kind;
import org.weakmediator.trial.RandomTrials.Shape;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/** Holds the constants that privacy and the bounds rest on against brute force, on random games of each kind. */
class ConstantsTest {
    private static final int GAMES = 20;
    private static final int SEATS = 40;
    private static final double ROUNDING = 1e-9;

    private final SplittableRandom random = new SplittableRandom(5);

    private record Player(Game game, Referee referee, JsonNode json, PlayerType type) {}

    @ParameterizedTest
    @EnumSource
    void utilitiesAreTheRefereesAndObeyLipschitzAndStakes(Kind kind) {
        double[] tightest = new double[1];
        forEachPlayer(kind, player -> {
            Game game = player.game;
            Scale scale = new Scale(game);
            double[] one = point(scale);
            double distance = Math.pow(10, -random.nextInt(3));
            double[] other = Arrays.stream(one)
                    .map(x -> Math.max(0, Math.min(1, x + (random.nextBoolean() ? distance : -distance))))
                    .toArray();
            double[] filled = new double[player.type.options()];
            game.payoffsAt(scale.toAggregator(one)).fill(player.type, filled);
            for (int option = 0; option < filled.length; option++) {
                double here = player.referee.utility(player.json, player.type.action(option), scale.toAggregator(one));
                double change = Math.abs(here
                        - player.referee.utility(player.json, player.type.action(option), scale.toAggregator(other)));
                assertThat(filled[option])
                        .isEqualTo(game.utility(player.type, option, scale.toAggregator(one)))
                        .isCloseTo(here, within(ROUNDING));
                assertThat(change).isLessThanOrEqualTo(Math.min(game.lipschitz() * distance, game.stakes()) + ROUNDING);
                tightest[0] = Math.max(tightest[0], change / (game.lipschitz() * distance));
            }
            assertThat(game.stakes()).isLessThanOrEqualTo(game.lipschitz() + ROUNDING);
        });
        assertThat(tightest[0])
                .as("the constant is nearly reached in some game")
                .isGreaterThan(0.8);
    }

    @ParameterizedTest
    @EnumSource
    void boundsAndDriftCoverEveryPointOfABox(Kind kind) {
        forEachPlayer(kind, player -> {
            Game game = player.game;
            Scale scale = new Scale(game);
            double[] corner = point(scale);
            double side = random.nextDouble(0.4);
            Supplier<double[]> inside = () -> scale.toAggregator(Arrays.stream(corner)
                    .map(x -> Math.min(1, x + side * random.nextInt(3) / 2))
                    .toArray());
            double[] low = scale.toAggregator(corner);
            double[] high = scale.toAggregator(
                    Arrays.stream(corner).map(x -> Math.min(1, x + side)).toArray());
            double[] reference = random.nextBoolean() ? inside.get() : scale.toAggregator(point(scale));
            int options = player.type.options();
            double[] lowest = new double[options];
            double[] highest = new double[options];
            game.boundsOver(low, high).fill(player.type, lowest, highest);
            for (int own = 0; own < options; own++) {
                double[] before = inside.get();
                double utility = game.utility(player.type, own, before);
                assertThat(utility).isBetween(lowest[own], highest[own]);
                for (int rival = 0; rival < options; rival++) {
                    double[] after = afterSwitch(game, player.type, own, rival, before, inside.get());
                    double growth = game.utility(player.type, rival, after)
                            - game.utility(player.type, rival, reference)
                            - (utility - game.utility(player.type, own, reference));
                    assertThat(growth).isLessThanOrEqualTo(game.drift(reference, low, high) + ROUNDING);
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void oneSeatMovesTheMeterByNoMoreThanItsSensitivity(Kind kind) {
        double tightest = 0;
        for (int seed = 0; seed < GAMES; seed++) {
            List<Player> players = players(kind, seed);
            FixedPointAggregator meter = new FixedPointAggregator(players.get(0).game);
            long[] others = meter.emptySums();
            players.subList(1, players.size())
                    .forEach(player -> meter.add(player.type, player.type.action(0), 1, others));
            List<long[]> outcomes = new ArrayList<>(List.of(others));
            for (Player player : players.subList(0, 8)) {
                for (int option = 0; option < player.type.options(); option++) {
                    outcomes.add(others.clone());
                    meter.add(player.type, player.type.action(option), 1, outcomes.get(outcomes.size() - 1));
                }
            }
            for (long[] one : outcomes) {
                for (long[] other : outcomes) {
                    long[] moves = IntStream.range(0, meter.scale().axes())
                            .mapToLong(axis -> Math.abs(meter.position(one, axis) - meter.position(other, axis)))
                            .toArray();
                    tightest = Math.max(
                            tightest, (double) Arrays.stream(moves).max().orElse(0) / meter.sensitivity());
                    tightest = Math.max(tightest, Arrays.stream(moves).sum() / meter.spread());
                }
            }
        }
        assertThat(tightest).isBetween(0.9, 1.0);
    }

    @ParameterizedTest
    @EnumSource
    void theMeterAndTheRegretAgreeWithTheReferee(Kind kind) {
        for (int seed = 0; seed < GAMES; seed++) {
            Trial trial = RandomTrials.of(seed, kind, Shape.VARIED, SEATS, 1 + seed % 3);
            Problem problem = trial.request().problem();
            Crowd crowd = trial.crowd().withAbsent(problem.absent());
            Referee referee = new Referee(trial.session());
            int[] actions = trial.seatTypes().stream()
                    .mapToInt(type ->
                            type == null ? -1 : referee.allowed(type)[random.nextInt(referee.allowed(type).length)])
                    .toArray();
            Referee.Verdict verdict = referee.judge(trial.seatTypes(), actions);
            Regret regret = Regret.of(problem.game(), crowd, actions);
            assertThat(regret.max()).isCloseTo(verdict.maxRegret(), within(ROUNDING));
            assertThat(regret.mean()).isCloseTo(verdict.meanRegret(), within(ROUNDING));

            FixedPointAggregator meter = new FixedPointAggregator(problem.game());
            long[] sums = meter.emptySums();
            ProfileWalker.forEach(crowd, actions, (type, action, count) -> meter.add(type, action, count, sums));
            double[] point = IntStream.range(0, meter.scale().axes())
                    .mapToDouble(axis -> meter.position(sums, axis) / meter.span())
                    .toArray();
            double[] allowed = meter.scale().toWidths(meter.rounding() / meter.span());
            for (int k = 0; k < allowed.length; k++) {
                assertThat(meter.scale().toAggregator(point)[k])
                        .isCloseTo(verdict.aggregator()[k], within(allowed[k] + ROUNDING));
            }
        }
    }

    @Test
    void anOrderOfActionsHoldsWhateverTheOthersDo() {
        int ordered = 0;
        for (int seed = 0; seed < 100; seed++) {
            Player player = players(Kind.SUMMARY, seed).get(0);
            double[] order = player.game.summary().order();
            ordered += order == null ? 0 : 1;
            for (int attempt = 0; order != null && attempt < 50; attempt++) {
                double[] others = IntStream.range(0, order.length)
                        .mapToDouble(k -> (SEATS - 1)
                                * (player.game.influenceRange(k).low()
                                        + random.nextDouble()
                                                * player.game.influenceRange(k).width()))
                        .toArray();
                double[] one = player.referee.influence(
                        player.json, random.nextInt(player.game.actions().size()));
                double[] other = player.referee.influence(
                        player.json, random.nextInt(player.game.actions().size()));
                double push = IntStream.range(0, order.length)
                        .mapToDouble(k -> order[k] * (one[k] - other[k]))
                        .sum();
                double rise = player.referee.aggregate(Referee.plus(others, one, 1))[0]
                        - player.referee.aggregate(Referee.plus(others, other, 1))[0];
                assertThat(push >= 0 ? rise : -rise).isGreaterThan(-ROUNDING);
            }
        }
        assertThat(ordered).isBetween(10, 90);
    }

    private double[] point(Scale scale) {
        return random.doubles(scale.axes()).toArray();
    }

    private static void forEachPlayer(Kind kind, Consumer<Player> check) {
        IntStream.range(0, GAMES).forEach(seed -> players(kind, seed).forEach(check));
    }

    private static List<Player> players(Kind kind, int seed) {
        Trial trial = RandomTrials.of(seed, kind, Shape.VARIED, SEATS, 1 + seed % 3);
        DescribedGame game = trial.request().game();
        Referee referee = new Referee(trial.session());
        TypeReader reader = new TypeReader(game);
        return trial.lines().stream()
                .filter(line -> line.type() != null)
                .map(line -> new Player(game, referee, line.type(), reader.read(line.type(), "type")))
                .toList();
    }

    /** Takes the second point in each coordinate that the switch moves, and the first in the others. */
    private static double[] afterSwitch(Game game, PlayerType type, int from, int to, double[] first, double[] second) {
        IntPredicate moves =
                k -> game.influence(type, type.action(from), k) != game.influence(type, type.action(to), k);
        if (game.summary() != null) {
            return IntStream.range(0, game.dimensions().size()).anyMatch(moves) ? second : first;
        }
        return IntStream.range(0, first.length)
                .mapToDouble(k -> (moves.test(k) ? second : first)[k])
                .toArray();
    }
}
