package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.engine.Adviser;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.internal.Solver;
import org.weakmediator.mechanism.internal.StandingBillboard;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.CapacityTrials;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.RoadReferee;
import org.weakmediator.trial.Roads;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/** Advice from a billboard that is already published. */
class StandingAdviceTest {

    @ParameterizedTest
    @ValueSource(strings = {"presl", "psummnash", "tatonnement"})
    void undecidedLateComersSplitAsThoseInTheSessionDid(String mechanism) {
        Trial trial = Trial.of("""
                {'seats': 10000, 'game': {'kind': 'congestion', 'resources': [{'name': 'road', 'cost': 0.001}],
                 'actions': [{'name': 'drive', 'uses': {'road': 1}}, {'name': 'train'}]}}""").add(10_000, "{'values': {'train': -3}}").using(mechanism);
        JsonNode billboard = trial.run(1).billboard().toJson();
        SessionEngine engine = SessionEngine.read(Field.of(trial.session().deepCopy(), ""));
        StandingBillboard standing = new Solver(mechanism, engine.problem()).stand(billboard);
        PlayerType undecided = trial.type("{'values': {'train': -3}}");
        Coins coins = Coins.seededAndNotPrivate(2);

        long oneByOne = IntStream.range(0, 1000)
                .filter(i -> standing.advise(undecided, coins).equals("drive"))
                .count();
        Profile together = adviseAll(engine.adviser(billboard), trial, 3);

        assertThat(oneByOne).isBetween(230L, 370L);
        assertThat(together.regret(trial.crowd()).aggregator()[0]).isBetween(2600.0, 3400.0);
        assertThat(trial.mediator().advise(billboard, trial.type("{'values': {'train': -30}}")))
                .isEqualTo("drive");
    }

    @Test
    void anotherNightsCarsStayUnderTheLimit() {
        Trial first = CapacityTrials.charging(1);
        Adviser adviser = SessionEngine.read(Field.of(first.session().deepCopy(), ""))
                .adviser(first.run(1).billboard().toJson());

        long over = IntStream.range(2, 12)
                .filter(seed -> {
                    Trial night = CapacityTrials.charging(seed);
                    int[] actions = adviseAll(adviser, night, seed).actionIndices();
                    Referee referee = new Referee(night.session());
                    return referee.fullest(
                                    referee.judge(night.seatTypes(), actions).sums())
                            > 1;
                })
                .count();

        assertThat(over).isLessThanOrEqualTo(2);
    }

    @Test
    void theSameTripsOnAnotherDayGetRoutesThatAreNearlyAsGood() {
        Trial trial = Roads.grid(6, 12, 30_000, 0.5);
        Adviser adviser = SessionEngine.read(Field.of(trial.session().deepCopy(), ""))
                .adviser(trial.suggest(1).billboard().toJson());

        RoadReferee.Verdict verdict = new RoadReferee(trial).judge(adviseAll(adviser, trial, 2)::action);

        assertThat(verdict.meanRegret()).isLessThan(0.02 * verdict.meanCost());
    }

    @Test
    void aBillboardWithNoSignalIsRefusedWithTheRemedy() {
        Trial trial = CapacityTrials.sittings(300, 70);
        Trial open = trial.using("bestresponse");

        assertThatThrownBy(() -> trial.mediator()
                        .advise(trial.run(1).billboard().toJson().without("signal"), trial.type("{}")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("signal=false");
        assertThatThrownBy(() -> open.mediator().advise(open.run(1).billboard().toJson(), trial.type("{}")))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("use a private mechanism");
    }

    private static Profile adviseAll(Adviser adviser, Trial trial, long seed) {
        Profile advised = ((SessionGame) trial.request().game()).emptyProfile();
        adviser.adviseAll(trial.crowd(), advised, Coins.seededAndNotPrivate(seed));
        return advised;
    }
}
