package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.CustomGame;
import org.weakmediator.game.Range;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.trial.CapacityTrials;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.RoadReferee;
import org.weakmediator.trial.Roads;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/** Each player's own bound, and the billboard's bound for most players, against the independent referees. */
class OwnBoundsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 3);
    private static final double BETA = 0.05;
    private static final double ROUNDING = 1e-9;

    /** Counts the runs in which a promise failed. */
    private static final class Tally {
        int runs;
        int brokenOwn;
        int brokenMost;
        int tighter;

        /** @param regret by seat, for one that reported */
        void add(Trial trial, Suggestions suggestions, IntToDoubleFunction regret) {
            int[] players = IntStream.range(0, trial.seats())
                    .filter(seat -> suggestions.action(seat) != null)
                    .toArray();
            double[] bounds =
                    Arrays.stream(players).mapToDouble(suggestions::regretBound).toArray();
            Billboard.Certificate certificate = suggestions.billboard().certificate();
            runs++;
            brokenOwn += IntStream.range(0, players.length)
                            .anyMatch(i -> regret.applyAsDouble(players[i]) > bounds[i] + ROUNDING)
                    ? 1
                    : 0;
            assertThat(IntStream.range(0, trial.seats())
                            .filter(seat -> suggestions.regretBound(seat) != null)
                            .count())
                    .isEqualTo(players.length);
            if (certificate != null) {
                Billboard.MostPlayers most = certificate.mostPlayers();
                double slack = most.slack();
                assertThat(slack).isIn(0.0, trial.plan().parameters().get("mostPlayersSlack"));
                assertThat(Arrays.stream(bounds).allMatch(bound -> bound >= 0 && bound <= certificate.regretBound()))
                        .isTrue();
                assertThat(most.regretBound()).isBetween(0.0, certificate.regretBound());
                brokenMost += Arrays.stream(bounds)
                                        .filter(bound -> bound <= most.regretBound())
                                        .count()
                                < most.share() * players.length - slack
                        ? 1
                        : 0;
                tighter += most.regretBound() < certificate.regretBound() ? 1 : 0;
            }
        }

        void add(Trial trial, long seed) {
            Result result = trial.run(seed);
            double[] sums = trial.judge(result).sums();
            Referee referee =
                    new Referee(trial.session()).paying(result.billboard().tolls());
            List<JsonNode> types = trial.seatTypes();
            Map<JsonNode, Map<Integer, Double>> known = new IdentityHashMap<>();
            add(
                    trial,
                    trial.suggest(seed),
                    seat -> known.computeIfAbsent(types.get(seat), type -> new HashMap<>())
                            .computeIfAbsent(
                                    result.actions()[seat], action -> referee.regret(types.get(seat), action, sums)));
        }

        void assertHeld(String mechanism) {
            int allowed = Mediator.isPrivate(mechanism)
                    ? BinomialDistribution.of(runs, BETA).inverseSurvivalProbability(1e-3)
                    : 0;
            assertThat(brokenOwn).isLessThanOrEqualTo(allowed);
            assertThat(brokenMost).isLessThanOrEqualTo(allowed);
            assertThat(runs).isGreaterThan(SEEDS);
        }
    }

    @ParameterizedTest
    @MethodSource("org.weakmediator.mechanism.BoundsTest#pairs")
    void theyHoldAsOftenAsPromisedInEveryListedKind(String mechanism, RandomTrials.Kind kind) {
        Tally tally = new Tally();
        for (int seed = 0; seed < SEEDS * RandomTrials.Shape.values().length; seed++) {
            Trial trial = BoundsTest.trial(mechanism, kind, seed);
            if (trial != null) {
                tally.add(trial, seed);
            }
        }
        tally.assertHeld(mechanism);
        assertThat(tally.tighter > 0 || !Mediator.isPrivate(mechanism)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tatonnement", "bestresponse"})
    void theyHoldUnderCapacities(String mechanism) {
        Tally tally = new Tally();
        for (int seed = 0; seed < 5 * SEEDS; seed++) {
            tally.add(
                    CapacityTrials.hard(5L * seed + 2, 3000)
                            .with("beta", "%s", BETA)
                            .using(mechanism),
                    seed);
        }
        tally.assertHeld(mechanism);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tatonnement", "bestresponse"})
    void theyHoldOnNetworks(String mechanism) {
        Tally tally = new Tally();
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Trial trial = (seed == 0 ? CapacityTrials.town(40_000) : Roads.random(seed, 7, 150))
                    .with("beta", "%s", BETA)
                    .using(mechanism);
            Suggestions suggestions = trial.suggest(seed);
            RoadReferee referee =
                    new RoadReferee(trial).paying(suggestions.billboard().tolls());
            Map<String, Double> loads = referee.judge(suggestions::action).loads();
            List<JsonNode> types = trial.seatTypes();
            Map<String, Double> known = new HashMap<>();
            tally.add(
                    trial,
                    suggestions,
                    seat -> known.computeIfAbsent(
                            suggestions.action(seat), route -> referee.gain(types.get(seat), route, loads)));
        }
        tally.assertHeld(mechanism);
    }

    /** So it can hold nothing of the other reports that the billboard does not. */
    @Test
    void aDriversBoundIsWhatSheWorksOutFromTheBillboard() {
        Trial trial = CapacityTrials.town(20_000);
        Suggestions suggestions = trial.suggest(1);
        Billboard billboard = suggestions.billboard();
        RoadReferee referee = new RoadReferee(trial).paying(billboard.tolls());
        List<JsonNode> types = trial.seatTypes();

        for (int seat = 0; seat < 19_000; seat += 97) {
            List<String> own = List.of(suggestions.action(seat).split("\\|"));
            ToDoubleFunction<String> cost = link -> referee.cost(
                    link,
                    Math.max(
                            0,
                            billboard.aggregator().get(link)
                                    + (own.contains(link) ? 1 : -1)
                                            * billboard.radius().get(link)));
            double gain = own.stream().mapToDouble(cost).sum()
                    - referee.from(types.get(seat).get("origin").asString(), cost)
                            .getWeight(types.get(seat).get("destination").asString());

            assertThat(suggestions.regretBound(seat))
                    .isCloseTo(Math.min(gain, billboard.certificate().regretBound()), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"presl", "tatonnement"})
    void aSharedJamCancelsAndAClearChoiceHasABoundOfZero(String mechanism) {
        Trial trial = Trial.of("""
                {'seats': 20000, 'game': {'kind': 'congestion', 'resources': [{'name': 'e', 'cost': 0.001}, {'name': 'w', 'cost': 0.001},
                  {'name': 'tunnel', 'cost': {'kind': 'bpr', 'free': 5, 'capacity': 900}}],
                 'actions': [{'name': 'e', 'uses': {'e': 1, 'tunnel': 1}}, {'name': 'w', 'uses': {'w': 1, 'tunnel': 1}}]}}""")
                .add(1000, "{'values': {'e': 9}}")
                .add(19_000, "{}")
                .using(mechanism);
        Suggestions suggestions = trial.suggest(1);
        Billboard billboard = suggestions.billboard();
        String own = suggestions.action(5000);
        String rival = own.equals("e") ? "w" : "e";
        double gain = 0.001
                * (billboard.aggregator().get(own)
                        + billboard.radius().get(own)
                        - (billboard.aggregator().get(rival)
                                - billboard.radius().get(rival)
                                + 1));

        assertThat(suggestions.regretBound(0)).isZero();
        assertThat(suggestions.regretBound(5000))
                .isCloseTo(new Range(0, billboard.certificate().regretBound()).clamp(gain), within(ROUNDING))
                .isLessThan(1.5);
    }

    @Test
    void theBoundForMostPlayersIsNearTheirTrueQuantile() {
        Trial trial = CapacityTrials.sittings(5000, 1300);
        for (int seed = 0; seed < 10; seed++) {
            Suggestions suggestions = trial.suggest(seed);
            double[] bounds = IntStream.range(0, 5000)
                    .mapToDouble(suggestions::regretBound)
                    .sorted()
                    .toArray();

            assertThat(suggestions.billboard().certificate().mostPlayers().regretBound())
                    .isBetween(bounds[4250], 1.25 * bounds[4750]);
        }
    }

    @Test
    void aFewDriversAmongManySeatsAllCountWhereNothingIsPrivate() {
        Trial trial = Trial.of("""
        {'seats': 1000000, 'mechanism': 'bestresponse', 'tolerance': 5, 'game': {'kind': 'network', 'links': [
         {'name': 'x', 'from': 'a', 'to': 'b', 'cost': 0.2, 'fixed': 1}, {'name': 'y', 'from': 'a', 'to': 'b', 'cost': 0, 'fixed': 2}]}}""").add(20, "{'origin': 'a', 'destination': 'b'}");

        assertThat(trial.suggest(0).billboard().certificate().mostPlayers().regretBound())
                .isCloseTo(3, within(ROUNDING));
    }

    @Test
    void withTooFewSeatsToMeasureItIsTheCertificate() {
        Billboard.Certificate certificate =
                CapacityTrials.sittings(100, 30).run(1).billboard().certificate();

        assertThat(certificate.mostPlayers().regretBound()).isEqualTo(certificate.regretBound());
    }

    @ParameterizedTest
    @ValueSource(strings = {"presl", "psummnash", "npresl"})
    void theyHoldForALibraryUsersOwnUtility(String mechanism) {
        int seats = 5000;
        CustomGame lake = CustomGame.builder(seats, "sail", "stay")
                .dimension("boats", new Range(0, 1.0 / seats), (type, action) -> action == 0 ? 1.0 / seats : 0)
                .utility(1, (type, action, boats) -> action == 0 ? type.trait(0) - Math.sin(boats[0]) : 0);
        Crowd.Builder crowd = Crowd.builder(lake);
        IntStream.range(0, seats).forEach(seat -> crowd.add(lake.type((double) seat / seats), 1));
        Problem problem =
                Problem.of(lake).withPrivacy(Mediator.isPrivate(mechanism) ? new PrivacyBudget(1, 1e-6) : null);

        Suggestions suggestions = Mediator.of(mechanism, problem)
                .suggest(crowd.build(), Coins.seededAndNotPrivate(1), Checkpoint.NEVER_STOP);

        double boats = (double) IntStream.range(0, seats)
                        .filter(seat -> suggestions.action(seat).equals("sail"))
                        .count()
                / seats;
        for (int seat = 0; seat < seats; seat++) {
            double joy = (double) seat / seats;
            double gain = suggestions.action(seat).equals("sail")
                    ? Math.sin(boats) - joy
                    : joy - Math.sin(boats + 1.0 / seats);
            assertThat(suggestions.regretBound(seat)).isGreaterThanOrEqualTo(gain - ROUNDING);
        }
        assertThat(suggestions.regretBound(0)).isZero();
    }
}
