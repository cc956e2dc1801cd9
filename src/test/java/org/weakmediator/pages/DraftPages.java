package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.pages.PagesFixture.MARKUP;
import static org.weakmediator.pages.PagesFixture.answerAll;
import static org.weakmediator.pages.PagesFixture.closeSession;
import static org.weakmediator.pages.PagesFixture.edit;
import static org.weakmediator.pages.PagesFixture.fill;
import static org.weakmediator.pages.PagesFixture.organiser;
import static org.weakmediator.pages.PagesFixture.pick;
import static org.weakmediator.pages.PagesFixture.player;
import static org.weakmediator.pages.PagesFixture.server;
import static org.weakmediator.pages.PagesFixture.startEmpty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;

/** The tests of drafts, the organiser's wording and what the pages conclude from figures. {@link PagesTest} runs them. */
abstract class DraftPages {
    @Test
    void anUnfinishedDraftSurvivesAReloadAndItsWordingStaysText() throws IOException {
        LocalDateTime deadline = LocalDateTime.now()
                .plusDays(3)
                .withHour(12)
                .withMinute(30)
                .withSecond(0)
                .withNano(0);
        startEmpty();
        organiser.paste("#name", "Draft " + MARKUP);
        organiser.paste("#closesAt", deadline.toString());
        organiser.paste("#rows", MARKUP + "\nconstructor\n" + MARKUP);
        organiser.paste("#rowsName", MARKUP);
        organiser.paste("#seats", "3");
        organiser.read("#next-step", "twice");
        organiser.open(server.url());
        organiser.read("#my-sessions li:first-child", "Draft " + MARKUP);
        organiser.click("#my-sessions li:first-child a");
        assertThat(organiser.valueOf("#rows")).endsWith("constructor\n" + MARKUP);

        organiser.paste("#rows", MARKUP + "\nconstructor");
        organiser.paste("#unit", "<b>min</b>");
        organiser.paste("#load", "3");
        organiser.paste("#busy", "1");
        organiser.paste("#mechanism", "bestresponse");
        organiser.click("[name=style][value=favourite]");
        for (String box : List.of("#intro", "#mind-text", "#mind-unit")) {
            organiser.paste(box, box + MARKUP);
        }
        organiser.reload();
        assertThat(organiser.read("#preview", "#mind-unit" + MARKUP)).contains("#intro" + MARKUP, "Which " + MARKUP);
        organiser.click("#run-trial");
        organiser.read("#trial-results", MARKUP);
        assertThat(organiser.shown("main b, main img")).isEmpty();
        inTheDark(organiser, "dark-design");
        organiser.click("#create");

        player.open(organiser.valueOf("#join-link"));
        assertThat(player.read("main", "#intro" + MARKUP)).contains("#mind-text" + MARKUP, "Answer by");
        JsonNode session = server.api()
                .get("/api/v1/sessions/" + player.address().replaceAll(".*session=", ""))
                .json();
        assertThat(Instant.parse(session.get("closesAt").stringValue()))
                .isEqualTo(deadline.atZone(ZoneId.systemDefault()).toInstant());
        player.choose("[name=favourite]", MARKUP);
        answerAll("9");
        closeSession();
        player.read("#explanation", MARKUP);
        player.read("#sent", "9 #mind-unit" + MARKUP);
        assertThat(player.shown("main b, main img")).isEmpty();
        inTheDark(player, "dark-suggestion");
        organiser.open(server.url());
        assertThat(organiser.see("#my-sessions").getText())
                .contains("Draft " + MARKUP)
                .doesNotContain(MARKUP + " draft of");
    }

    @Test
    void theFormEditsAGameOnlyIfItCanSayAllOfIt() throws IOException {
        for (String example : List.of("sittings", "festival", "co-op")) {
            pick(example);
            organiser.paste("#unit", organiser.valueOf("#unit"));
            JsonNode edited = Json.parse(organiser.hiddenValueOf("#body"));
            assertThat(edited).isEqualTo(Json.parse(Files.readString(Path.of("examples", example, "session.json"))));
        }
        organiser.click("#editor summary");
        organiser.paste(
                "#body", organiser.valueOf("#body").replaceFirst("\"capacity\"", "\"background\": 5, \"capacity\""));

        organiser.read("#rules", "with a capacity of 3,000");
        assertThat(organiser.shown("#unit")).isEmpty();
    }

    @Test
    void aRenamedGateStaysQuietAndSlipsAreNamed() {
        pick("festival");
        organiser.paste("#rows", organiser.valueOf("#rows").replace("C", "Church Lane"));
        organiser.read("#aim", "Church Lane 15:00");
        assertThat(organiser.valueOf("#differ-load-2")).isEqualTo("700");

        organiser.paste("#rows", "North\nSouth");
        organiser.paste("#most", "60");
        organiser.paste("#capacity", "1000");
        assertThat(organiser.read(".doubts", "room for at most 12,000 of the 20,000"))
                .contains("Church Lane, which is no longer");
        organiser.click("#discourage [value=South]");
        organiser.read("#aim", "give up about 4 minutes");
        organiser.paste("#closesAt", "2020-01-01T12:00");
        organiser.read("#late-deadline", "has passed");
    }

    @Test
    void aTinyPrivateCrowdGetsABoundThatIsCalledUselessAndNoNegativeLoad() throws IOException {
        edit("""
                {"seats": 4, "mechanism": "tatonnement", "privacy": {"epsilon": 0.05}, "game": {"kind": "congestion",
                 "resources": [{"name": "a", "cost": 1}, {"name": "b", "cost": 1}],
                 "actions": [{"name": "a", "uses": {"a": 1}}, {"name": "b", "uses": {"b": 1}}]}}""");
        organiser.click("#create");
        fill();
        organiser.editReplies("if (json.aggregator) json.aggregator.a = -3;");
        closeSession();

        organiser.read("#lead", "This bound is useless");
        assertThat(organiser.read("#billboard .bars", "a\n0")).doesNotContain("−");
    }

    @Test
    void privacyIsRecommendedUnlessItMakesTheAdviceClearlyWorse() {
        startEmpty();
        assertThat(recommended("{meanUtility: -10.5, meanRegret: 0.1}")).startsWith("tatonnement");
        assertThat(recommended("{meanUtility: -14, meanRegret: 0.1}"))
                .startsWith("bestresponse")
                .contains("4 worse off");
        assertThat(recommended("{meanUtility: -10, meanRegret: 3}"))
                .startsWith("bestresponse")
                .contains("3 to gain");
        assertThat(recommended("{meanUtility: -10, meanRegret: 0, fullest: 1.2}"))
                .startsWith("bestresponse")
                .contains("120%");
    }

    @Test
    void aPrivateTrialThatFailsIsNoReasonToGiveUpPrivacy() {
        pick("sittings");
        organiser.editReplies("if (json.mediated && json.mechanism !== 'bestresponse') throw new Error('Too busy.');");
        organiser.click("#run-trial");

        assertThat(organiser.read("#trial-results", "No recommendation")).contains("could not be tried. Too busy.");
    }

    @Test
    void aDraftThatWasOpenedBeforeAnotherRunCountsThatRunToo() {
        edit("""
                {"seats": 1, "mechanism": "tatonnement", "game": {"kind": "congestion",
                 "resources": [{"name": "a", "cost": 1}], "actions": [{"name": "a", "uses": {"a": 1}}, {"name": "b"}]}}""");
        organiser.click("#create");
        closeSession();
        String again = organiser.see("#run-again").getDomProperty("href");
        organiser.open(again);
        organiser.paste("#name", "The third");
        String third = organiser.address();
        organiser.open(again);
        organiser.paste("#epsilon", "5");
        organiser.click("#create");
        organiser.see("#join-link");

        organiser.open(third);
        organiser.read("#spending", "all 3 sessions will have spent ε = 7");
        organiser.click("#create");
        player.open(organiser.valueOf("#join-link"));
        player.read("#earlier-runs", "all 3 sessions will have spent ε = 7");
    }

    @Test
    void anExplanationCountsThePlayersOwnEffectAndTheCostWhenEmpty() {
        startEmpty();
        assertThat(explanation(
                        "{kind: 'market', securities: ['rain'], liquidity: 10}",
                        "{beliefs: {rain: 0.57}}, {aggregator: {rain: 0}}, {action: 'hold', counted: true}"))
                .startsWith("Yours is the best");
        assertThat(
                        explanation(
                                """
                        {kind: 'congestion', resources: [{name: 'road', cost: {kind: 'linear', intercept: 15, slope: 1}}],
                         actions: [{name: 'car', uses: {road: 1}}, {name: 'train'}]}""",
                                "{values: {car: -20, train: -30}}, {aggregator: {road: 0}, radius: {road: 0}}, {action: 'train', counted: true}"))
                .startsWith("Yours is the best");
    }

    /** The reason that a lone player is given, from her type, the billboard and her suggestion. */
    private static String explanation(String game, String rest) {
        return organiser
                .evaluate(
                        "player/explanation.js",
                        "module.explanationView({seats: 1, game: %s}, %s)[1].textContent".formatted(game, rest))
                .stringValue();
    }

    /** The mechanism and the reasons, for a private outcome beside an exact one that costs 10 and no advice that costs 20. */
    private static String recommended(String outcome) {
        return organiser
                .evaluate("organiser/design/recommendation.js", """
                [module.recommend([['tatonnement', %s], ['bestresponse', {meanUtility: -10, meanCost: 10, meanRegret: 0}]].map(
                  ([mechanism, mediated], exact) => ({plan: {mechanism, private: !exact},
                    trial: {mediated, unmediated: {meanUtility: -20, meanRegret: 5}}})), {})]
                  .map(({run, reasons}) => [run.plan.mechanism, ...reasons].join(' '))[0]""".formatted(outcome))
                .stringValue();
    }

    private static void inTheDark(Browser browser, String name) throws IOException {
        browser.useDarkColours(true);
        try {
            browser.looksRight(name);
        } finally {
            browser.useDarkColours(false);
        }
    }
}
