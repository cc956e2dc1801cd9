package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.weakmediator.support.TestServer;

/** What the pages' tests share: a server, an organiser at a desk and a player on a phone. */
abstract class PagesFixture {
    static final String MARKUP = "<img src=x onerror=alert(1)><b>Bold</b> & co";

    static TestServer server;
    static Browser organiser;
    static Browser player;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        server = TestServer.start();
        organiser = new Browser(1280, 900);
        player = new Browser(375, 700);
    }

    @AfterEach
    void nothingBrokeAndNothingCameFromOutside() {
        for (Browser browser : List.of(organiser, player)) {
            assertThat(browser.consoleErrors()).isEmpty();
            assertThat(browser.requestedUrls()).allMatch(url -> url.startsWith(server.url()));
        }
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable each : new AutoCloseable[] {organiser, player, server}) {
            if (each != null) {
                each.close();
            }
        }
    }

    static void pick(String example) {
        organiser.open(server.url());
        organiser.see(".example:has([value='" + example + "'])").click();
    }

    static void edit(String body) {
        organiser.open(server.url());
        organiser.click("#editor summary");
        organiser.paste("#body", body);
    }

    static void fill() {
        organiser.click("#fill");
        organiser.read("#batches", "Simulated players");
    }
}
