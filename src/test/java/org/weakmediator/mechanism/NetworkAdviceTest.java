package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.RoadReferee;
import org.weakmediator.trial.Roads;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The advice on road networks, judged by {@link RoadReferee}. */
class NetworkAdviceTest {
    @Test
    void theCertificateHoldsAndTheLoadsLieWithinTheirRadius() {
        double tightest = 0;
        for (int seed = 0; seed < 40; seed++) {
            Trial trial = Roads.random(seed, 4 + seed % 6, seed % 4 == 0 ? 3 : 1000)
                    .with("privacy", "{'epsilon': %s}", seed % 3 == 0 ? 1 : 50);
            Suggestions suggestions = (seed % 5 == 0 ? lowerTotal(trial, 1) : trial).suggest(seed);
            Billboard billboard = suggestions.billboard();
            RoadReferee.Verdict verdict = new RoadReferee(trial).judge(suggestions::action);

            assertThat(verdict.maxRegret())
                    .isLessThanOrEqualTo(billboard.certificate().regretBound())
                    .isCloseTo(suggestions.regret().max(), within(1e-6));
            verdict.loads()
                    .forEach((link, load) -> assertThat(load)
                            .isCloseTo(
                                    billboard.aggregator().get(link),
                                    within(billboard.radius().get(link) + 1e-9)));
            tightest = Math.max(
                    tightest, verdict.maxRegret() / billboard.certificate().regretBound());
        }
        assertThat(tightest).as("the certificate is not idle").isGreaterThan(0.5);
    }

    @Test
    void eachDriverCanRecomputeHerRouteFromTheBillboard() {
        for (int seed = 0; seed < 4; seed++) {
            Trial trial = Roads.random(seed, 8, 4);
            Mediator mediator = trial.mediator();
            Suggestions suggestions = trial.suggest(seed);
            JsonNode billboard = Json.parse(suggestions.billboard().toJson().toString());
            Crowd crowd = trial.crowd();
            for (int row = 0; row < trial.lines().size(); row++) {
                int seat = crowd.firstSeat(row) + crowd.count(row) - 1;
                assertThat(mediator.distribution(billboard, crowd.playing(row), seat))
                        .isEqualTo(Map.of(suggestions.action(seat), 1.0));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.5, 4})
    void fromLightTrafficToGridlockTheAdviceIsNearTheEquilibrium(double busy) {
        Trial trial = Roads.grid(5, 12, 200_000, busy);
        RoadReferee.Verdict advised = judge(trial);
        RoadReferee.Verdict exact = judge(trial.using("bestresponse"));
        Profile unmediated = Roads.game(trial).unmediatedProfile(trial.crowd());

        assertThat(advised.meanCost()).isCloseTo(exact.meanCost(), withinPercentage(1));
        assertThat(advised.meanRegret())
                .isLessThan(0.01 * exact.meanCost())
                .isLessThan(new RoadReferee(trial).judge(unmediated::action).meanRegret() / 10);
    }

    /** One round in which the lane looks cheap sends thousands down it. Played, that round would cost them hours. */
    @Test
    void aNarrowLaneBesideEachMainRoadIsNotFlooded() {
        Trial trial = Roads.grid(4, 16, 200_000, 1);
        ArrayNode links = (ArrayNode) trial.session().at("/game/links");
        for (int link = 0; link < 48; link += 6) {
            links.add(((ObjectNode) links.get(link).deepCopy())
                    .put("name", "lane " + link)
                    .set("cost", Trial.json("{'kind': 'bpr', 'free': 1, 'capacity': 20}")));
        }
        double[] regrets = IntStream.range(0, 5)
                .mapToDouble(seed -> trial.suggest(seed).regret().max())
                .sorted()
                .toArray();

        assertThat(regrets[2]).isLessThan(30);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 60, 1e9})
    void theUnitOfCostChangesNothing(double unit) {
        Trial trial = Roads.grid(4, 8, 100_000, 1.5);
        trial.session()
                .findParents("free")
                .forEach(cost ->
                        ((ObjectNode) cost).put("free", unit * cost.get("free").asDouble()));
        RoadReferee.Verdict verdict = judge(trial);

        assertThat(verdict.meanRegret()).isLessThan(0.01 * verdict.meanCost());
    }

    @ParameterizedTest
    @ValueSource(doubles = {99_999, 1e9})
    void aZoneBehindAClosedRoadChangesNeitherTheAdviceNorTheStakesMuch(double closed) {
        Trial open = Roads.grid(4, 8, 100_000, 1);
        Trial trial = open.using("tatonnement");
        ((ArrayNode) trial.session().at("/game/zones")).add("remote");
        ((ArrayNode) trial.session().at("/game/links"))
                .add(Trial.json("{'name': 'there', 'from': 'n0', 'to': 'remote', 'cost': 0, 'fixed': %s}", closed))
                .add(Trial.json("{'name': 'back', 'from': 'remote', 'to': 'n0', 'cost': 0, 'fixed': %s}", closed));

        assertThat(judge(trial).meanRegret()).isLessThan(3 * judge(open).meanRegret());
        assertThat(trial.plan().stakes()).isLessThan(10 * open.plan().stakes());
    }

    /**
     * The long way round is the dearer on empty roads, so no memory was set aside for it.
     */
    @Test
    void aRunWhoseRoutesMightNotFitEndsBeforeItDrawsThem() {
        List<String> links = new ArrayList<>(List.of("{'name': 'direct', 'from': 'n0', 'to': 'n2000', 'cost': 1e-6}"));
        for (int node = 0; node < 2000; node++) {
            links.add("{'name': 'l%d', 'from': 'n%1$d', 'to': 'n%d', 'cost': 0, 'fixed': 0.01}"
                    .formatted(node, node + 1));
        }
        Trial trial = Trial.of(
                        "{'seats': 100000000, 'game': {'kind': 'network', 'zones': ['n0', 'n2000'], 'links': %s}}",
                        links)
                .add(100_000_000, "{'origin': 'n0', 'destination': 'n2000'}");

        assertThatThrownBy(() -> trial.suggest(1))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("Routes of up to 2000 links");
    }

    @Test
    void seatsThatStayEmptyDoNotBlurTheAdvice() {
        Trial full = Roads.grid(4, 8, 50_000, 0.5);

        assertThat(judge(full.with("seats", "5000000")).meanRegret())
                .isLessThan(3 * judge(full).meanRegret());
    }

    @Test
    void aNetworkWithNoCongestionSendsEveryoneByACheapestRoute() {
        Trial trial = Roads.braess(100);
        trial.session().at("/game/links").forEach(link -> ((ObjectNode) link).put("cost", 0));

        assertThat(judge(trial).loads()).containsEntry("ab", 100.0);
    }

    @Test
    void bestResponseLeavesNobodyAGainAndCertifiesItsRegret() {
        int solved = 0;
        for (int seed = 0; seed < 60; seed++) {
            Trial trial =
                    Roads.random(seed, 4 + seed % 7, seed % 3 == 0 ? 2 : 50).using("bestresponse");
            Suggestions suggestions = trial.suggest(1);
            RoadReferee referee = new RoadReferee(trial);

            assertThat(suggestions.billboard().certificate().regretBound())
                    .isCloseTo(referee.judge(suggestions::action).maxRegret(), within(1e-6));
            if (seed % 2 == 0 || suggestions.billboard().outcome().equals("solved")) {
                assertThat(referee.largestGain(suggestions::action)).isLessThan(1e-6);
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tatonnement", "bestresponse"})
    void aToleranceBuysShorterTripsAndIsKept(String mechanism) {
        Trial braess = Roads.braess(100_000).using(mechanism);
        RoadReferee.Verdict selfish = judge(braess);
        RoadReferee.Verdict some = judge(lowerTotal(braess, 12));
        RoadReferee.Verdict all = judge(lowerTotal(braess, 30));

        assertThat(selfish.meanCost()).isCloseTo(80, within(0.2));
        assertThat(judge(lowerTotal(braess, 0)).meanCost()).isCloseTo(80, within(0.2));
        assertThat(some.maxRegret()).isLessThan(12.3);
        assertThat(some.meanCost()).isLessThan(72);
        assertThat(all.meanCost()).isCloseTo(64.69, within(0.2));
    }

    @Test
    void absentSeatsTravelButGetNoSuggestion() {
        Trial trial = Roads.braess(10)
                .using("bestresponse")
                .with("seats", "30")
                .with("absent", "{'origin': 's', 'destination': 't'}")
                .optOut(5);
        Suggestions suggestions = trial.suggest(1);

        assertThat(suggestions.billboard().aggregator().get("sa")
                        + suggestions.billboard().aggregator().get("sb"))
                .isEqualTo(30);
        assertThat(suggestions.action(9)).isNotNull();
        assertThat(suggestions.action(10)).isNull();
        assertThat(suggestions.action(29)).isNull();
    }

    @Test
    void runRefusesANetworkBeforeItSpendsAnything() {
        Trial trial = Roads.braess(10);

        assertThatThrownBy(() -> trial.mediator().run(trial.crowd(), Coins.secure(), () -> {
                    throw new AssertionError("It ran.");
                }))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("suggest");
    }

    @Test
    void aPlanStatesNothingAbsurd() {
        Trial trial = Roads.grid(6, 20, 1_000_000, 1);
        ((ObjectNode) trial.session().at("/game/links/0/cost")).put("capacity", 10);
        double trip = judge(trial.using("bestresponse")).meanCost();
        Plan plan = trial.plan();

        assertThat(plan.mechanism()).isEqualTo("tatonnement");
        assertThat(plan.stakes()).isBetween(trip, 30 * trip);
        assertThat(plan.regretPerStraySeat()).isBetween(0.0, trip / 100);
    }

    private static Trial lowerTotal(Trial trial, double tolerance) {
        return trial.with("objective", "{'totalCost': true}").with("tolerance", "%s", tolerance);
    }

    private static RoadReferee.Verdict judge(Trial trial) {
        return new RoadReferee(trial).judge(trial.suggest(1)::action);
    }
}
