package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.weakmediator.cli.Commands;
import org.weakmediator.support.TestServer;

@EnabledIfEnvironmentVariable(
        named = "MEDIATOR_BROWSER_TESTS",
        matches = "true",
        disabledReason = "needs Chromium and its driver")
class PagesTest extends PagesFixture {
    @Nested
    class Jobs extends JobPages {}

    @Nested
    class Drafts extends DraftPages {}

    @Nested
    class Uploads extends UploadPages {}

    @Nested
    class Networks extends NetworkPages {}

    @Nested
    class Capacities extends CapacityPages {}

    @Nested
    class Answers extends AnswerPages {}

    @Test
    void fromExampleToChartsAndFromLinkToSuggestion() throws IOException {
        organiser.open(server.url());
        organiser.click("#more-examples summary");
        organiser.looksRightAtBothWidths("home");
        organiser.click(".job[href$='example=commute']");
        organiser.read("#plan", "better than her suggestion");
        organiser.click("#proof summary");
        organiser.see("#trade-off canvas");
        organiser.looksRight("organiser-design");
        organiser.click("#create");
        fill();
        organiser.looksRight("organiser-open");

        player.open(organiser.valueOf("#join-link"));
        player.read("#privacy", "Whoever runs this server");
        player.looksRight("player-form");
        player.type("[name='values.car']", "25", Keys.TAB, Keys.TAB, "28", Keys.ENTER);
        player.read("#report-error", "Give a number for bike, or untick it");
        player.type("[name='values.bike']", "60", Keys.ENTER);
        assertThat(player.read("#sent", "What you sent"))
                .containsSubsequence("car", "25 minutes", "bike", "60 minutes");
        organiser.read("#seats-taken", "19,991");
        closeSession();

        assertThat(organiser.read("#billboard", "In the worst case")).contains("bridge", "rail");
        assertThat(organiser.shown("#billboard .error-bar")).hasSize(2);
        assertThat(player.see("#suggestion").getText()).isEqualTo("train");
        player.read("#reason", "With nobody else about you would pick “car”");
        organiser.looksRight("organiser-published");
        player.looksRight("player-suggestion");

        String privateLink = player.valueOf("#private-link");
        String token = privateLink.substring(privateLink.indexOf("token=") + 6);
        assertThat(player.requestedUrls()).noneMatch(url -> url.contains(token));
        organiser.open(privateLink);
        assertThat(organiser.see("#suggestion").getText()).isEqualTo("train");
        assertThat(organiser.address()).doesNotContain(token);
        organiser.click("#explain");
        organiser.type("[name='values.car']", "25", Keys.TAB, Keys.TAB, "28", Keys.TAB, Keys.TAB, "60", Keys.ENTER);
        assertThat(organiser.read("#explanation table", "train"))
                .isEqualTo(player.see("#explanation table").getText());
        organiser.looksRight("player-desktop");

        player.click("#sent #explain");
        player.type("[name='values.car']", "26", Keys.ENTER);
        assertThat(player.read("#sent", "Your answers")).contains("26 minutes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"charging", "market", "standard", "irrigation", "backups", "car-park"})
    void everyKindOfGameHasAFormAndABillboard(String example) throws IOException {
        pick(example);
        createAndJoin();
        player.see("#send");
        player.shown("#report summary").forEach(summary -> summary.click());
        player.looksRight("player-form-" + example);
        assertThat(player.shown("#not-private")).hasSize(example.equals("car-park") ? 1 : 0);
        answerAll("1");
        closeSession();

        organiser.read("#billboard", example.equals("car-park") ? "not private" : "±");
        organiser.looksRight("organiser-published-" + example);
        assertThat(player.read("#explanation tr.chosen", "suggested"))
                .startsWith(player.see("#suggestion").getText());
        assertThat(player.see("#explanation").getText()).doesNotContain("NaN", "undefined");
        assertThat(organiser.shown(".bar-axis span:first-child"))
                .allMatch(end -> end.getText().startsWith("0"));
        player.looksRight("player-suggestion-" + example);
    }

    @Test
    void bestResponseWarnsThePlayerFirstAndThenShowsExactFigures() throws IOException {
        pick("office-days");
        organiser.read("#plan", "The advice is exact");
        organiser.looksRight("organiser-design-exact");
        createAndJoin();
        player.read("#privacy", "see the exact totals");
        answerAll("1");
        closeSession();

        assertThat(organiser.read("#billboard", "These figures are exact"))
                .contains("Friday")
                .doesNotContain("±", "confidence");
        organiser.looksRight("organiser-published-exact");
        assertThat(player.see("#suggestion").getText()).contains(" and ");
    }

    @Test
    void markupInNamesStaysText() {
        edit("""
                {"name": "%1$s", "seats": 3000, "game": {"kind": "congestion", "unit": "%1$s",
                 "resources": [{"name": "%1$s", "cost": 0.01}], "actions": [{"name": "%1$s", "uses": {"%1$s": 1}}, {"name": "constructor"}]}}""".formatted(MARKUP));
        organiser.read("#rules", MARKUP);
        createAndJoin();
        player.click("[name='allowed.constructor']");
        answerAll("1");
        closeSession();

        organiser.read("#billboard .bars", MARKUP);
        assertThat(player.see("#suggestion").getText()).isEqualTo(MARKUP);
        for (Browser browser : List.of(organiser, player)) {
            assertThat(browser.see("#session-name").getText()).isEqualTo(MARKUP);
            assertThat(browser.shown("main b, main img")).isEmpty();
        }
    }

    @Test
    void anInvitedPlayerChangesHerMindAndOptsOutOnOneSeat() {
        pick("irrigation");
        organiser.paste("#enrolment", "invited");
        organiser.click("#create");
        fill();
        organiser.click("#invite button");
        String link = organiser.valueOf("#invitation-links").lines().findFirst().orElseThrow();

        player.open(link);
        player.see("#send");
        player.shown("#questions input[required]").forEach(box -> box.sendKeys("100"));
        player.click("#report details:last-of-type summary");
        player.type("[name='influence.pump.river']", "1.25", Keys.ENTER);
        player.read("#result", "Your answers are in");
        player.open(link);
        player.click("#change");
        assertThat(player.valueOf("[name='influence.pump.river']")).isEqualTo("1.25");
        player.click("#opt-out");
        player.read("#result", "You have opted out");
        closeSession();

        player.read("#result", "No suggestion");
        assertThat(organiser.read("#seats-taken", "49,991")).isEqualTo("49,991");
    }

    @Test
    void aSpreadsheetGoesInAndItsSuggestionsComeBack() throws IOException {
        pick("car-park");
        organiser.click("#create");
        organiser.saveDownloadsIn(folder);
        organiser.upload("#upload", Files.writeString(folder.resolve("bad.csv"), "ref;drive;bus\nZoë;quick;-30"));
        organiser.read("#upload-error", "Row 2, column B");
        organiser.upload(
                "#upload",
                Files.writeString(folder.resolve("good.csv"), "ref;drive;bus;# " + MARKUP + "\nZoë;-10,5;-30;"));
        organiser.read("#upload-intake", "Column D (# " + MARKUP + ") is ignored");
        assertThat(organiser.shown("main b, main img")).isEmpty();
        assertThat(organiser.see("#seats-taken").getText()).isEqualTo("0");
        organiser.looksRight("organiser-warnings");
        organiser.click("#upload-intake .preview button");
        organiser.read("#batches", "good.csv");
        organiser.click("#template");
        assertThat(organiser.downloaded(folder.resolve("players-not-private.csv")))
                .startsWith("\uFEFFref,");
        closeSession();
        organiser.click("#batches button");

        assertThat(organiser.downloaded(folder.resolve("suggestions.csv")))
                .startsWith("\uFEFFref,")
                .contains("Zoë,0,drive");

        String sessionPage = organiser.address();
        organiser.click("#delete");
        organiser.confirm();
        organiser.see("#home");
        player.open(sessionPage.replace("/#", "/play.html#"));
        player.read("#page-error", "no such session");
    }

    @Test
    void aPlayerFindsHerActionAmongManyAndVerifiesItFromTheFilesOffered() throws IOException {
        String routes = IntStream.range(0, 50)
                .mapToObj(i -> "{\"name\": \"route %d\", \"uses\": {\"road\": %d}}".formatted(i, i % 3))
                .collect(Collectors.joining(","));
        edit("""
                {"seats": 2000, "mechanism": "tatonnement",
                 "game": {"kind": "congestion", "resources": [{"name": "road", "cost": 0.01}], "actions": [%s]}}""".formatted(routes));
        createAndJoin();
        player.type("#find-action", "route 47");
        player.click("#questions .buttons button");
        answerAll("1");
        closeSession();
        assertThat(player.see("#suggestion").getText()).isEqualTo("route 47");

        player.saveDownloadsIn(folder);
        player.click("#keeping summary");
        List<String> command = new ArrayList<>(List.of("verify"));
        for (WebElement button : player.shown("#keeping details button")) {
            button.click();
            player.downloaded(folder.resolve(button.getText()));
            command.add(folder.resolve(button.getText()).toString());
        }
        assertThat(Commands.run(command.toArray(String[]::new))).isZero();
    }

    @Test
    void anObjectiveIsSetAsideWhileTheMechanismCannotTakeIt() {
        pick("commute");
        organiser.click("#editor summary");
        organiser.paste("#mechanism", "psummnash");
        assertThat(organiser.valueOf("#body")).doesNotContain("loss");
        organiser.paste("#mechanism", "npresl");

        organiser.read("#summary", "not private");
        assertThat(organiser.see("#aim").getText()).contains("30 for car");

        organiser.paste("#mechanism", "bestresponse");
        organiser.click("#total-cost");
        organiser.paste("#tolerance", "3");
        organiser.paste("#mechanism", "tatonnement");
        organiser.read("#aim", "give up about 3 minutes");
        organiser.click("#total-cost");
        organiser.paste("#mechanism", "presl");
        organiser.read("#aim", "30 for car");
    }

    @Test
    void aBadEditIsExplainedAndCannotBeCreated() {
        edit("{\"seats\": 10, \"game\": {\"kind\": \"chess\"}}");

        organiser.read("#plan-error", "game.kind");
        assertThat(organiser.see("#create").isEnabled()).isFalse();
    }

    @Test
    void theOrganiserCanWorkOnAPhoneAndWithAnOperatorsKey() throws Exception {
        try (TestServer guarded = TestServer.start("--mediator.api-key=a-key-for-this-test-only")) {
            player.open(guarded.url() + "/design.html#example=commute");
            player.type("#key", "a-key-for-this-test-only", Keys.ENTER);
            player.click("#proof summary");
            player.see("#trade-off canvas");
            player.looksRight("organiser-design-phone");
            player.click("#create");
            player.read("#seats-total", "20,000");
            player.looksRight("organiser-open-phone");
            player.open("about:blank");
        }
    }
}
