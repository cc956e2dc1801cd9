package org.weakmediator.mechanism.internal.tatonnement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Regret;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Billboard;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Request;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.numeric.NumberText;
import org.weakmediator.mechanism.internal.tatonnement.prices.Round;
import org.weakmediator.mechanism.spi.Measurement;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.City;
import org.weakmediator.trial.HardTrials;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

class TatonnementTest {
    @Test
    void routesACityFarBetterThanIgnoringTheCrowd() {
        Trial city = City.of(5, 200, 6, 1000);
        Result result = city.run(1);
        Referee.Verdict verdict = city.judge(result);
        Referee referee = new Referee(city.session());
        double[] empty = new double[verdict.sums().length];
        int[] naive = city.lines().stream()
                .flatMapToInt(line -> {
                    int best = Arrays.stream(referee.allowed(line.type()))
                            .boxed()
                            .max(Comparator.comparingDouble(action -> referee.utility(line.type(), action, empty)))
                            .orElseThrow();
                    return IntStream.generate(() -> best).limit(line.count());
                })
                .toArray();
        assertThat(verdict.meanRegret())
                .isLessThan(referee.judge(city.seatTypes(), naive).meanRegret() / 50);
        assertThat(verdict.maxRegret())
                .isLessThan(result.billboard().certificate().regretBound());
    }

    @Test
    @Tag("slow")
    void takesTwoThousandResourcesAndAHundredThousandActions() {
        Trial city = City.of(24, 20_000, 5, 100);
        Request request = city.request();
        Crowd crowd = city.crowd();
        Result result = request.mediator().run(crowd, Coins.seededAndNotPrivate(1), Checkpoint.NEVER_STOP);
        assertThat(request.game().dimensions().size()).isGreaterThan(2000);
        assertThat(request.game().actions().size()).isEqualTo(100_000);
        assertThat(Regret.of(request.game(), crowd, result.actions()).mean())
                .as("minutes, on trips of about an hour")
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1e-5",
                "{'kind': 'points', 'points': [[0, 0], [60000, 0], [100000, 2]]}",
                "{'kind': 'points', 'points': [[0, 0], [20000, 0], [30000, 2]]}",
                "{'kind': 'bpr', 'free': 0.1, 'capacity': 10000, 'power': 8}"
            })
    void oneSetOfDefaultsServesFlatKinkedAndSteepCosts(String cost) {
        Trial trial = Trial.of("""
                {'seats': 100000, 'mechanism': 'tatonnement', 'game': {'kind': 'congestion', 'resources': [{'name': 'r', 'cost': %s}],
                 'actions': [{'name': 'go', 'uses': {'r': 1}}, {'name': 'stay'}]}}""", cost).add(100_000, "{'values': {'go': 0.7}}");
        for (int seed = 0; seed < 5; seed++) {
            assertThat(trial.judge(trial.run(seed)).maxRegret()).isLessThan(0.03);
        }
    }

    @Test
    void everySeatCanReplayItsSuggestionFromTheSignal() {
        Trial city = City.of(4, 10, 4, 300);
        Result result = city.run(2);
        Mediator mediator = city.mediator();
        JsonNode published = Json.parse(result.billboard().toJson().toString());
        Crowd crowd = city.crowd();
        for (int seat = 0; seat < 3000; seat += 37) {
            String action = mediator.problem().game().actions().get(result.actions()[seat]);
            assertThat(mediator.distribution(published, crowd.playing(seat / 300), seat))
                    .containsEntry(action, 1.0);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RISING_CONGESTION", "MARKET"})
    void oneReportMovesTheLoadsByNoMoreThanTheSensitivity(RandomTrials.Kind kind) {
        SplittableRandom random = new SplittableRandom(9);
        double tightest = 0;
        for (int seed = 0; seed < 20; seed++) {
            Trial trial = RandomTrials.of(seed, kind, RandomTrials.Shape.VARIED, 30, 1 + seed % 4);
            PricedGame game = (PricedGame) trial.request().game();
            UseMatrix matrix = new UseMatrix(game);
            Crowd reports = trial.crowd();
            double[] prices = random.doubles(matrix.resources(), 0, 50).toArray();
            List<long[]> loads = IntStream.rangeClosed(0, 30)
                    .mapToObj(row -> {
                        Crowd.Builder crowd = Crowd.builder(game).add(row < 30 ? reports.type(row) : null, 1);
                        IntStream.range(1, 30).forEach(other -> crowd.add(reports.type(other), 1));
                        return new Demand(
                                        matrix,
                                        new DistinctTypes(crowd.build(), Checkpoint.NEVER_STOP),
                                        Checkpoint.NEVER_STOP)
                                .loads(new Round(100, prices), Checkpoint.NEVER_STOP);
                    })
                    .toList();
            for (long[] one : loads) {
                for (long[] other : loads) {
                    double distance = Math.sqrt(IntStream.range(0, one.length)
                            .mapToDouble(k -> Math.pow(one[k] - other[k], 2))
                            .sum());
                    tightest = Math.max(tightest, distance / matrix.sensitivity());
                }
            }
        }
        assertThat(tightest).isBetween(0.95, 1.0);
    }

    @Test
    void loadsAreTheSameHoweverManyPlayersAreLaidOutFlat() {
        Trial trial = RandomTrials.of(1, RandomTrials.Kind.MARKET, RandomTrials.Shape.VARIED, 300, 2);
        UseMatrix matrix = new UseMatrix((PricedGame) trial.request().game());
        IntFunction<long[]> loads = most -> new Demand(
                        matrix, new DistinctTypes(trial.crowd(), Checkpoint.NEVER_STOP), most, Checkpoint.NEVER_STOP)
                .loads(new Round(9, new double[] {4, 5}), Checkpoint.NEVER_STOP);
        assertThat(loads.apply(100_000)).isEqualTo(loads.apply(500)).isEqualTo(loads.apply(0));
    }

    @Test
    void theSensitivityOfALargeNetworkCoversEveryPairOfRoutes() {
        PricedGame game = (PricedGame) City.of(7, 100, 4, 1).request().game();
        int most = 0;
        for (int one = 0; one < 400; one++) {
            for (int other = 0; other < one; other++) {
                Footprint second = game.uses(other);
                long shared = Arrays.stream(game.touchedBy(one))
                        .filter(k -> second.at(k) != 0)
                        .count();
                most = Math.max(most, (int) (game.touchedBy(one).length + game.touchedBy(other).length - 2 * shared));
            }
        }
        assertThat(new UseMatrix(game).sensitivity() / FixedPointAggregator.UNITS_PER_SEAT)
                .isBetween(Math.sqrt(most), 1.1 * Math.sqrt(most));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a ramp in the middle; {'kind': 'points', 'points': [[40000, 5], [43000, 200]]}; 1
            a wall that nearly all need; {'kind': 'points', 'points': [[97000, 5], [140000, 300]]}; 0.5
            a road for one in a hundred; {'kind': 'bpr', 'free': 5, 'capacity': 700, 'power': 8}; 5
            """)
    void aSteepRoadIsFilledToItsEquilibriumBesideAJamOfCaptives(String what, String cost, double regret) {
        Trial trial = Trial.of("""
                {'seats': 120000, 'mechanism': 'tatonnement', 'game': {'kind': 'congestion',
                 'resources': [{'name': 'road', 'cost': %s}, {'name': 'ferry', 'cost': {'kind': 'bpr', 'free': 5, 'capacity': 300, 'power': 6}}],
                 'actions': [{'name': 'drive', 'uses': {'road': 1}}, {'name': 'train'}, {'name': 'sail', 'uses': {'ferry': 1}}]}}""", cost);
        IntStream.range(0, 50)
                .forEach(i ->
                        trial.add(2000, "{'allowed': ['drive', 'train'], 'values': {'train': %s}}", -20 - i / 5.0));
        trial.add(20_000, "{'allowed': ['sail']}");
        double[] regrets = IntStream.range(0, 5)
                .mapToDouble(seed -> trial.judge(trial.run(seed)).maxRegret())
                .sorted()
                .toArray();

        assertThat(regrets[2]).as(what).isLessThan(regret);
    }

    @Test
    void parksThatAreFreeUntilFullAreNeverFarOverfilled() {
        IntFunction<String> park =
                places -> "{'name': 'p%d', 'cost': {'kind': 'points', 'points': [[%d, 0], [%d, 60]]}}"
                        .formatted(places, places, places * 6 / 5);
        List<Integer> sizes = List.of(2000, 5000, 10_000, 20_000, 30_000);
        Trial trial = Trial.of(
                        "{'seats': 60000, 'game': {'kind': 'congestion', 'resources': %s, 'actions': %s}}",
                        sizes.stream().map(park::apply).toList(),
                        sizes.stream()
                                .map(places -> "{'name': 'p%d', 'uses': {'p%d': 1}}".formatted(places, places))
                                .toList())
                .add(60_000, "{}");

        assertThat(IntStream.range(0, 20)
                        .mapToDouble(seed -> trial.judge(trial.run(seed)).maxRegret()))
                .allMatch(regret -> regret < 3);
    }

    @Test
    void aResourceCountedInLargeUnitsDoesNotDrownTheOthersInItsNoise() {
        Trial trial = Trial.of("""
                {'seats': 10000, 'mechanism': 'tatonnement', 'game': {'kind': 'congestion', 'resources': [{'name': 'power', 'cost': 1e-9},
                   {'name': 'north', 'cost': {'kind': 'bpr', 'free': 20, 'capacity': 4000}}, {'name': 'south', 'cost': {'kind': 'bpr', 'free': 15, 'capacity': 3000}}],
                 'actions': [{'name': 'north', 'uses': {'power': 900, 'north': 1}}, {'name': 'south', 'uses': {'power': 1000, 'south': 1}}]}}""").add(10_000, "{}");

        assertThat(trial.judge(trial.run(1)).maxRegret()).isLessThan(1.5);
        assertThat(trial.plan().warnings())
                .anyMatch(warning -> warning.contains("in proportion to that resource's largest use"));
    }

    @Test
    void nobodyIsSuggestedAnActionPastTheCutOfHerRound() {
        for (int seed = 0; seed < 10; seed++) {
            Trial trial = HardTrials.of(seed, 2000, 6).using("tatonnement");
            Result result = trial.run(seed);
            Referee referee = new Referee(trial.session());
            List<JsonNode> types = trial.seatTypes();
            Field signal = Field.of(result.billboard().signal(), "");
            List<Round> rounds =
                    Round.readAll(signal, result.billboard().aggregator().size());
            SobolDraws draws = new SobolDraws(SobolDraws.Keys.read(signal.get("keys")), 1);
            for (int seat = 0; seat < types.size() && types.get(seat) != null; seat += 7) {
                JsonNode type = types.get(seat);
                Round round = rounds.get(draws.round(draws.point(seat), rounds.size()));
                IntToDoubleFunction score = action -> round.total()
                                * referee.worth(type, action)
                                / type.path("sensitivity").asDouble(1)
                        - IntStream.range(0, round.prices().length)
                                .mapToDouble(k -> round.prices()[k]
                                        * referee.influence(type, action)[k]
                                        / type.path("weight").asDouble(1))
                                .sum();
                double best = Arrays.stream(referee.allowed(type))
                        .mapToDouble(score)
                        .max()
                        .orElseThrow();
                assertThat(score.applyAsDouble(result.actions()[seat]))
                        .isGreaterThan(best - 5 - 1e-12 * Math.abs(best));
            }
        }
    }

    /** The jam blurs choices by far more than a millionth, so the cut alone would let both poorer actions through. */
    @Test
    void anActionThatIsAlwaysWorseIsNeverSuggestedHoweverSlightly() {
        Trial trial = Trial.of("""
                {'seats': 5000, 'mechanism': 'tatonnement', 'game': {'kind': 'congestion',
                 'resources': [{'name': 'road', 'cost': 1}, {'name': 'kerb', 'cost': {'kind': 'linear', 'intercept': 1e-6, 'slope': 1e-9}}],
                 'actions': [{'name': 'longer', 'uses': {'road': 1, 'kerb': 1}}, {'name': 'duller', 'uses': {'road': 1}},
                   {'name': 'best', 'uses': {'road': 1}}]}}""").add(5000, "{'values': {'duller': -1e-6}}");

        assertThat(trial.run(1).actions()).containsOnly(2);
    }

    @Test
    void thePlanSaysHowFarNoiseMovesALoad() {
        Trial trial = Trial.of("""
                {'seats': 4096, 'mechanism': 'tatonnement', 'game': {'kind': 'congestion', 'resources': [{'name': 'r', 'cost': 0.001}],
                 'actions': [{'name': 'go', 'uses': {'r': 1}}, {'name': 'stay'}]}}""").add(4096, "{'values': {'go': 2}}");
        double stated = trial.plan().parameters().get("loadError").doubleValue();
        double variance = IntStream.range(0, 100)
                .mapToDouble(seed -> Math.pow(trial.judge(trial.run(seed)).sums()[0] - 2000, 2))
                .average()
                .orElseThrow();

        assertThat(Math.sqrt(variance)).isBetween(stated / 1.5, stated * 1.5);
        assertThat(trial.plan().warnings())
                .anyMatch(warning -> warning.contains("move each load by about " + NumberText.plain(stated, 2)));
    }

    /** The certificate covers every type that the limits allow, so it is held against the worst of them. */
    @Test
    void theCertificateOfLongRoutesHoldsAndBeatsTheBox() {
        Trial city = City.of(8, 100, 5, 3000);
        PricedGame game = (PricedGame) city.request().game();
        for (int seed = 0; seed < 5; seed++) {
            Result result = city.run(seed);
            Billboard billboard = result.billboard();
            double[] loads =
                    billboard.aggregator().values().stream().mapToDouble(x -> x).toArray();
            double radius = billboard.radius().values().iterator().next() / city.seats();
            List<Round> rounds = Round.readAll(Field.of(billboard.signal(), ""), loads.length);
            Measurement boxAlone = new Measurement(
                    null, null, new Scale(game).around(loads, loads, radius), loads, null, new double[loads.length], 0);

            assertThat(billboard.certificate().regretBound())
                    .isGreaterThan(
                            worstOverAllTypes(game, rounds, city.judge(result).sums()))
                    .isLessThan(0.8 * new PriceCertificate(game, rounds, boxAlone).regretBound());
        }
    }

    /** The regret of a type who could take any two routes, and is indifferent between them in some round. */
    private static double worstOverAllTypes(PricedGame game, List<Round> rounds, double[] loads) {
        return rounds.stream()
                .mapToDouble(round -> {
                    double[] errors = new double[loads.length];
                    Arrays.setAll(errors, k -> game.price(k).at(loads[k]) - round.prices()[k] / round.total());
                    DoubleSummaryStatistics byRoute = IntStream.range(
                                    0, game.actions().size())
                            .mapToDouble(action -> game.uses(action).dot(errors))
                            .summaryStatistics();
                    return byRoute.getMax() - byRoute.getMin();
                })
                .max()
                .orElseThrow();
    }
}
