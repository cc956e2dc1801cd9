package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        organiser = new Browser(Browser.DESK_WIDTH, 900);
        player = new Browser(Browser.PHONE_WIDTH, 700);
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
        organiser.open(server.url() + "/design.html#example=" + example);
        organiser.see("#create:enabled");
    }

    static void startEmpty() {
        organiser.open(server.url() + "/design.html");
    }

    static void edit(String body) {
        startEmpty();
        organiser.click("#editor summary");
        organiser.paste("#body", body);
    }

    static void fill() {
        organiser.click("#fill");
        organiser.read("#batches", "Made-up players");
    }

    /** Creates the session, fills most of its seats, and opens its join link on the phone. */
    static void createAndJoin() {
        organiser.click("#create");
        fill();
        player.open(organiser.valueOf("#join-link"));
    }

    /** Gives this answer in each box that needs one, and sends the form. */
    static void answerAll(String answer) {
        player.see("#send");
        player.shown("#questions input[required]:enabled:invalid").forEach(box -> box.sendKeys(answer));
        send();
    }

    static void send() {
        player.click("#send");
        player.read("#result", "Your answers are in");
    }

    static void closeSession() {
        organiser.click("#close");
        organiser.confirm();
    }

    /** Uploads a file that needs no matching, and seats its players. */
    static void seat(Path file) {
        organiser.upload("#upload", file);
        organiser.click("#upload-intake .preview button");
        organiser.read("#batches", file.getFileName().toString());
    }

    static double numberAfter(String words, String text) {
        Matcher found =
                Pattern.compile(Pattern.quote(words) + "(\\d[\\d,]*(\\.\\d+)?)").matcher(text);
        assertThat(found.find()).as("'%s' and a number in: %s", words, text).isTrue();
        return Double.parseDouble(found.group(1).replace(",", ""));
    }
}
