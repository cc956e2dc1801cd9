package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.weakmediator.pages.PagesFixture.MARKUP;
import static org.weakmediator.pages.PagesFixture.answerAll;
import static org.weakmediator.pages.PagesFixture.closeSession;
import static org.weakmediator.pages.PagesFixture.createAndJoin;
import static org.weakmediator.pages.PagesFixture.edit;
import static org.weakmediator.pages.PagesFixture.numberAfter;
import static org.weakmediator.pages.PagesFixture.organiser;
import static org.weakmediator.pages.PagesFixture.player;
import static org.weakmediator.pages.PagesFixture.seat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The tests of capacities, tolls and players' own bounds. {@link PagesTest} runs them. */
abstract class CapacityPages {
    /** A small hall, a large annex and a yard with no capacity. A place in the hall uses two units of it. */
    private static final String ROOMS = """
            {"seats": %2$d, "mechanism": "%1$s", "game": {"kind": "congestion", "unit": "euros", "limits": {"value": [0, 20]},
             "resources": [{"name": "%4$s", "cost": 0.0001, "capacity": %3$d}, {"name": "constructor", "cost": 0.0001},
                           {"name": "annex", "cost": 0.0001, "capacity": 9000}],
             "actions": [{"name": "inside", "uses": {"%4$s": 2}}, {"name": "outside", "uses": {"constructor": 1}},
                         {"name": "next door", "uses": {"annex": 1}}]}}""";

    /** All would go East by the bridge, at 5 minutes against 15, if it had room. It is the only way North. */
    private static final String RIVER = """
            {"seats": %2$d, "mechanism": "%1$s", "game": {"kind": "network", "unit": "minutes", "zones": ["West", "East", "North"],
             "links": [{"name": "Ring road", "from": "West", "to": "Ford", "cost": {"kind": "linear", "intercept": 10, "slope": 0.0001}},
                       {"name": "Ford lane", "from": "Ford", "to": "East", "cost": {"kind": "linear", "intercept": 5, "slope": 0}%4$s},
                       {"name": "Bridge", "from": "West", "to": "Bank", "cost": {"kind": "linear", "intercept": 5, "slope": 0}, "capacity": %3$d},
                       {"name": "Towpath", "from": "Bank", "to": "East", "cost": 0},
                       {"name": "Hill", "from": "Bank", "to": "North", "cost": {"kind": "linear", "intercept": 1, "slope": 0}}],
             "nodes": [{"name": "West", "x": 0, "y": 0}, {"name": "Ford", "x": 500, "y": -300}, {"name": "East", "x": 1000, "y": 0},
                       {"name": "Bank", "x": 700, "y": 0}, {"name": "North", "x": 700, "y": 200}]}}""";

    @TempDir
    Path folder;

    @Test
    void aPlayerIsWarnedOfTollsAndThenSeesHersAndHerOwnBound() throws IOException {
        edit(ROOMS.formatted("tatonnement", 10_000, 3000, "hall"));
        organiser.read("#rules", "with a capacity of 3,000");
        organiser.click("#proof summary");
        organiser.read("#bounds", "a false report can win a better booking");
        organiser.looksRight("organiser-design-capacities");
        createAndJoin();
        assertThat(player.read("#booking", "only if the tolls are paid")).contains("a booking", "overstating");
        player.looksRight("player-form-capacities");
        player.click("[name='allowed.outside']");
        player.click("[name='allowed.next door']");
        answerAll("1");
        closeSession();

        double toll = numberAfter("Capacity 3,000 · toll ", organiser.read("#billboard .bars", "Capacity 9,000"));
        assertThat(organiser.shown(".bar-remark")).hasSize(2);
        organiser.read("#billboard .tiles", "What about 90% of players");
        assertThat(numberAfter("a toll of ", player.read("#toll", "euros"))).isBetween(1.98 * toll, 2.02 * toll);
        assertThat(player.read("#bound", "no other choice is better for you, with 99% confidence"))
                .contains("tolls as paid");
        organiser.looksRight("organiser-published-capacities");
        player.looksRight("player-suggestion-capacities");
    }

    @Test
    void bestResponseIsABookingAndListsWhatIsOverCapacity() throws IOException {
        edit(ROOMS.formatted("bestresponse", 4, 4, MARKUP));
        organiser.read("#plan .verdict", "only choices that have room");
        organiser.click("#create");
        upload("{\"ref\": \"club\", \"count\": 3, \"type\": {\"allowed\": [\"inside\"]}}");
        player.open(organiser.valueOf("#join-link"));
        player.read("#booking", "Your suggestion is a booking");
        player.type("[name='values.inside']", "20");
        answerAll("1");
        closeSession();

        for (Browser browser : new Browser[] {organiser, player}) {
            browser.read("#over-capacity", MARKUP + " has a load of 6, which is 2 over its capacity of 4.");
            browser.read(".bar-row.over .bar-remark", "Over its capacity of 4");
            assertThat(browser.shown("main b, main img")).isEmpty();
        }
        assertThat(player.read("#bound", "only choices that have room")).doesNotContain("confidence", "toll");
        assertThat(player.shown("#toll")).isEmpty();
        organiser.looksRight("organiser-published-over-capacity");
        player.looksRight("player-suggestion-over-capacity");

        organiser.saveDownloadsIn(folder);
        organiser.click("#batches button");
        assertThat(organiser.downloaded(folder.resolve("suggestions.csv")))
                .contains("ref,seat,action,regretBound", "club,0,inside,0");
    }

    @Test
    void aLinksCostAndADriversRouteCountTheToll() throws IOException {
        edit(RIVER.formatted("tatonnement", 10_000, 3000, ", \"capacity\": 9000"));
        organiser.read("#rules", "3,000 on Bridge");
        organiser.click("#create");
        upload("""
                {"count": 9990, "type": {"origin": "West", "destination": "East"}}""");
        player.open(organiser.valueOf("#join-link"));
        player.read("#booking", "misstating your trip");
        player.type("#origin", "West", Keys.ENTER);
        player.type("#destination", "North", Keys.ENTER, Keys.ENTER);
        player.read("#result", "Your answers are in");
        closeSession();

        organiser.read("#billboard .map-key", "costlier");
        organiser.type("#find-link", "Bridge");
        organiser.read("#loads tbody tr", "with a toll of");
        organiser.click("#loads button.link");
        String bridge = organiser.read("#picked-link", "capacity of 3,000");
        double toll = numberAfter("with a toll of ", bridge);
        assertThat(numberAfter("It costs ", bridge)).isCloseTo(5 + toll, within(0.11));
        assertThat(numberAfter("a toll of ", player.read("#toll", "minutes"))).isEqualTo(toll);
        assertThat(numberAfter("About ", player.see("#suggestion").getText())).isCloseTo(6 + toll, within(0.11));
        organiser.looksRight("organiser-published-network-tolls");
        player.looksRight("player-suggestion-network-tolls");
    }

    @Test
    void aNetworkListsItsLinksOverCapacityFirst() throws IOException {
        edit(RIVER.formatted("bestresponse", 10, 3, ", \"capacity\": 4"));
        organiser.click("#create");
        upload("{\"count\": 10, \"type\": {\"origin\": \"West\", \"destination\": \"East\"}}");
        closeSession();

        organiser.read("#over-capacity", "over its capacity of");
        organiser.read("#loads tbody tr:first-child", "over its capacity of");
        organiser.click("#loads button.link");
        assertThat(organiser.read("#picked-link", "over its capacity of")).contains("with no toll");
        organiser.looksRight("organiser-published-network-over-capacity");
    }

    @Test
    void capacitiesOutliveChangesOfSeatsAndMechanism() {
        edit(ROOMS.formatted("tatonnement", 10_000, 3000, "hall"));
        organiser.paste("#seats", "12000");
        organiser.paste("#mechanism", "presl");
        organiser.read("#plan-error", "cannot keep a capacity");
        organiser.paste("#mechanism", "");

        organiser.read("#plan", "Nothing is promised in advance");
        assertThat(organiser.valueOf("#body")).contains("\"seats\": 12000", "\"capacity\": 3000");
    }

    @Test
    void anOlderResultShowsTheCertificatesBoundAlone() {
        edit(ROOMS.formatted("tatonnement", 10_000, 3000, "hall").replaceAll(", \"capacity\": \\d+", ""));
        createAndJoin();
        answerAll("1");
        player.editReplies("delete json.certificate?.mostPlayers; if (json.action) json.regretBound = null;");
        closeSession();

        player.read("#bound", "switching could gain you at most");
        assertThat(player.read("#billboard", "In the worst case")).doesNotContain("most players", "toll", "apacity");
        assertThat(player.shown("#booking, #toll")).isEmpty();
    }

    @Test
    void aLossIsLoweredByTheToleranceAndThePlayerLearnsWhatSheGivesUp() {
        edit("""
                {"seats": 2, "objective": {"loss": {"car": 30}}, "game": {"kind": "congestion", "unit": "minutes",
                 "resources": [{"name": "road", "cost": 1}], "actions": [{"name": "car", "uses": {"road": 1}}, {"name": "bike"}]}}""");
        organiser.paste("#mechanism", "tatonnement");
        organiser.read("#aim", "lower the use of car only if players may give something up");
        organiser.paste("#tolerance", "5");
        organiser.paste("#mechanism", "bestresponse");
        organiser.click("#total-cost");
        organiser.read("#aim", "total cost");
        organiser.click("#total-cost");
        organiser.read("#aim", "the use of car, and may ask a player to give up about 5 minutes");
        organiser.click("#create");
        player.open(organiser.valueOf("#join-link"));
        player.read("#common-good", "about 5 minutes worse");
        player.type("[name='values.car']", "4");
        answerAll("0");
        organiser.read("#seats-taken", "1");
        closeSession();

        assertThat(player.see("#suggestion").getText()).isEqualTo("bike");
        player.read("#bound", "switching could gain you at most 3 minutes.");
    }

    private void upload(String lines) throws IOException {
        seat(Files.writeString(folder.resolve("crowd.ndjson"), lines));
    }
}
