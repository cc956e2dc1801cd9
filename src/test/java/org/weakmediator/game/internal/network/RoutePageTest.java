package org.weakmediator.game.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.game.spi.SuggestionPage;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Suggestions;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.CapacityTrials;
import org.weakmediator.trial.Roads;
import org.weakmediator.trial.Trial;

class RoutePageTest {
    private final NetworkGame game = Roads.game(Roads.braess(4));

    /** The first version of the format, which every later release must open. */
    @Test
    void aStoredPageOpens() {
        SuggestionPage page = game.openPage(HexFormat.of()
                .parseHex("01" + "00000002" + "00000000" + "4034000000000000" + "00000001" + "4046800000000000"
                        + "00000029" + "00000000" + "00000029" + "020001"));

        assertThat(page.action(0)).isEqualTo("sa|at").isEqualTo(page.action(2));
        assertThat(page.action(1)).isNull();
        assertThat(page.regretBound(0)).isNull();
        assertThat(page.details(2))
                .isEqualTo(Map.of(
                        "route",
                        List.of(new RoutePage.Step("sa", "s", "a", 20), new RoutePage.Step("at", "a", "t", 45))));
    }

    @Test
    void aPageGivesTheSameBoundsAsTheRunThatWroteIt() {
        Trial trial = CapacityTrials.town(20_000).with("seats", "20001");
        SessionEngine engine = SessionEngine.read(Field.of(trial.session().deepCopy(), ""));
        Suggestions suggestions = trial.suggest(1);

        SuggestionPage second = engine.openSuggestions(engine.packSuggestions(
                        engine.solve(trial.crowd(), Coins.seededAndNotPrivate(1), Checkpoint.NEVER_STOP),
                        20_001,
                        Checkpoint.NEVER_STOP)
                .get(1));

        for (int seat = SessionEngine.PAGE_SEATS; seat < 19_990; seat++) {
            assertThat(second.regretBound(seat - SessionEngine.PAGE_SEATS))
                    .isBetween(suggestions.regretBound(seat), 1.001 * suggestions.regretBound(seat) + 1e-90);
        }
        assertThat(second.regretBound(20_000 - SessionEngine.PAGE_SEATS)).isNull();
    }

    @Test
    void anyPartOfAProfileReadsBackAsItWas() {
        Trial trial = Roads.grid(12, 30, 3000, 1).optOut(1).with("seats", "3001");
        NetworkGame large = Roads.game(trial);
        RouteProfile profile = large.unmediatedProfile(trial.crowd());

        SuggestionPage page = large.openPage(profile.packPage(1000, 2001, seat -> 0, nobody(large)));

        for (int offset = 0; offset < 2001; offset++) {
            assertThat(page.action(offset)).isEqualTo(profile.action(1000 + offset));
        }
    }

    private static PublishedLoads nobody(NetworkGame game) {
        double[] zeros = new double[game.links().size()];
        return new PublishedLoads(true, game.links().background(), zeros, zeros, 100);
    }
}
