package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.pages.PagesFixture.MARKUP;
import static org.weakmediator.pages.PagesFixture.closeSession;
import static org.weakmediator.pages.PagesFixture.createAndJoin;
import static org.weakmediator.pages.PagesFixture.edit;
import static org.weakmediator.pages.PagesFixture.fill;
import static org.weakmediator.pages.PagesFixture.organiser;
import static org.weakmediator.pages.PagesFixture.pick;
import static org.weakmediator.pages.PagesFixture.player;
import static org.weakmediator.pages.PagesFixture.seat;
import static org.weakmediator.pages.PagesFixture.send;
import static org.weakmediator.pages.PagesFixture.server;
import static org.weakmediator.pages.PagesFixture.startEmpty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The tests of road networks. {@link PagesTest} runs them, so that its server and browsers start only once. */
abstract class NetworkPages {
    /** One-way roads from a place with markup in its name to Écluse. Two of them are parallel. */
    private static final String VILLAGE = """
            {"seats": 20, "mechanism": "bestresponse", "game": {"kind": "network", "unit": "minutes", "limits": {"weight": [1, 3]},
             "links": [{"name": "%1$s (1)", "from": "%1$s", "to": "constructor", "cost": {"kind": "points", "points": [[0, 2], [900, 2]]}},
                       {"name": "Quay (1)", "from": "constructor", "to": "Écluse", "cost": {"kind": "linear", "intercept": 3, "slope": 0}, "fixed": 1},
                       {"name": "Quay (2)", "from": "constructor", "to": "Écluse", "cost": {"kind": "bpr", "free": 9, "capacity": 5}}],
             "nodes": [%2$s]}}""";

    @TempDir
    Path folder;

    @Test
    void aDriverPicksHerPlacesInTownAndSeesHerRoute() throws IOException {
        pick("town");
        organiser.read("#aim", "give up about 2 minutes");
        organiser.looksRightAtBothWidths("town-design");
        createAndJoin();
        player.read("#privacy", "about 2 minutes worse");
        player.clickAt("#report canvas", -33, -28);
        player.see("#report canvas").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_UP, Keys.ENTER);
        player.read("#trip-status", "From Market Cross to Station");
        player.type("#origin", "southm", Keys.ENTER);
        player.looksRightAtBothWidths("town-form");
        send();
        closeSession();

        assertThat(player.read("#result", "From Southmead to Station")).containsPattern("About [\\d.]+ minutes");
        player.seeColour("#result canvas", "--accent");
        assertThat(player.read("#explanation", "Your route")).contains("When empty", "Traffic");
        assertThat(player.read("#sent", "Southmead")).contains("Station");
        player.looksRightAtBothWidths("town-suggestion");
        assertThat(player.requestedUrls())
                .noneMatch(url -> url.contains("Southmead") || url.contains("Station") || url.endsWith("/billboard"));
        assertThat(player.address()).doesNotContain("Southmead", "Station");

        organiser.seeColour("#billboard canvas", "--slow");
        organiser.type("#find-link", "old bridge");
        assertThat(organiser.shown("#loads tbody tr")).hasSize(2);
        organiser.looksRightAtBothWidths("town-published");
        organiser.click("#loads button.link");
        assertThat(organiser.read("#picked-link", "Old Bridge (1)"))
                .contains("from Bridgefoot to Market Cross", "±", "3.6 when empty");

        player.forgetAll();
        player.reload();
        player.type("#origin", "Station", Keys.ENTER);
        player.type("#destination", "southm", Keys.ENTER, Keys.ENTER);
        player.read("#result", "From Station to Southmead");
        player.read("#late-note", "no promise");
    }

    @Test
    void aSessionFileWithOddNamesAndAMissingCoordinateHasAMap() throws IOException {
        String nodes = """
                {"name": "%s", "x": 10.70, "y": 59.91}, {"name": "Écluse", "x": 10.76, "y": 59.91}""".formatted(MARKUP);
        startEmpty();
        organiser.click("#editor summary");
        organiser.upload("#session-file", write("session.json", VILLAGE.formatted(MARKUP, nodes)));
        organiser.read("#rules", "Nodes without coordinates: 1");
        organiser.click("#total-cost");
        organiser.read("#aim", "only if players may give something up");
        organiser.click("#create");
        organiser.see("#join-link");
        seat(write("trips.csv", "origin,destination,weight\nconstructor,Écluse,2\n"));

        player.open(organiser.valueOf("#join-link"));
        player.type("[name='weight']", "1");
        player.type("#origin", "ecl", Keys.ENTER);
        player.type("#destination", "bold", Keys.ENTER, Keys.ENTER);
        player.read("#report-error", "No route leads from Écluse to " + MARKUP);
        player.click("#swap");
        player.type("[name='weight']", "3", Keys.ENTER);
        player.read("#result", "Your answers are in");
        closeSession();

        assertThat(player.see("#suggestion").getText()).isEqualTo("About 6 minutes");
        assertThat(player.see("#route").getText()).contains(MARKUP + " constructor 2", "Quay (1) Écluse 4");
        organiser.clickAt("#billboard canvas", 200, 2);
        organiser.read("#picked-link", "Quay (1), from constructor to Écluse: a load of 5. It costs 4 minutes");
        organiser.clickAt("#billboard canvas", 200, 14);
        organiser.read("#picked-link", "Quay (2)");
        assertThat(organiser.shown("main b, main img")).isEmpty();
        assertThat(player.shown("main b, main img")).isEmpty();
    }

    @Test
    void withoutCoordinatesBothGetListsAndADriverCanChangeHerTrip() {
        edit(VILLAGE.formatted("Mill", ""));
        organiser.read("#rules", "There is no map");
        organiser.click("#create");
        fill();
        String link = organiser.valueOf("#join-link");
        player.open(link);
        player.type("[name='weight']", "1");
        player.click("#origin");
        player.click("#origin-places li:last-child");
        player.type("#destination", "constructor", Keys.ENTER, Keys.ENTER);
        player.read("#result", "Your answers are in");
        player.open(link);
        player.click("#change");
        assertThat(player.valueOf("#origin")).isEqualTo("Mill");
        player.type("#destination", "Écluse", Keys.ENTER, Keys.ENTER);
        player.read("#result", "Your answers are in");
        closeSession();

        player.read("#result", "From Mill to Écluse");
        organiser.read("#loads", "3 of 3");
        assertThat(organiser.shown("#billboard canvas")).isEmpty();
        assertThat(player.shown("canvas")).isEmpty();
    }

    @Test
    void roadFilesBecomeASessionThatIsTriedOnTheirOwnTrips() throws IOException {
        organiser.open(server.url());
        organiser.click(".job[href$='start=roads']");
        organiser.upload("#road-files", write("notes.txt", "no roads here"));
        organiser.see("#road-error");
        organiser.upload(
                "#road-files",
                write("node.csv", "node_id,zone_id,x_coord,y_coord\n1,1,0,0\n2,,500,300\n3,2,1000,0\n"),
                write("link.csv", """
                        link_id,from_node_id,to_node_id,length,free_speed,capacity,lanes
                        1,1,3,5,60,1000,1
                        2,1,2,4,60,3000,1
                        3,2,3,4,60,3000,1
                        """),
                write("config.csv", "long_length,speed\nkm,km/h\n"),
                write("demand.csv", "o_zone_id,d_zone_id,volume\n1,2,3000\n"));
        organiser.read("#road-notes", "3 links, 2 places and 3,000 trips");
        organiser.see("#rules canvas");
        organiser.click("#run-trial");

        assertThat(organiser.read("#trial-results", "3,000 players from the trips in your files"))
                .contains("better off than with no advice");
        organiser.looksRightAtBothWidths("roads-trial");
        organiser.reload();
        organiser.read("#rules", "3 one-way links");
        organiser.see("#save-trips");
        organiser.click("#run-trial");
        organiser.read("#trial-results", "3,000 players from the trips in your files");

        String kept = "localStorage.getItem('weak-mediator.trips.%s')"
                .formatted(organiser.address().replaceFirst(".*draft=", ""));
        assertThat(organiser.evaluate("memory.js", kept).asString()).contains("origin");
        organiser.click("#create");
        organiser.see("#join-link");
        assertThat(organiser.evaluate("memory.js", kept).isNull()).isTrue();
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
