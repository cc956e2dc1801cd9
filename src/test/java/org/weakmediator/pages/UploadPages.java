package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.pages.PagesFixture.closeSession;
import static org.weakmediator.pages.PagesFixture.organiser;
import static org.weakmediator.pages.PagesFixture.pick;
import static org.weakmediator.pages.PagesFixture.startEmpty;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The tests of files that come from a form, and not from the game's template. {@link PagesTest} runs them. */
abstract class UploadPages {
    private static final String EXPORT = """
            Timestamp,Email Address,Anything else?,When would you like to eat?,How much do you mind another time? (minutes)
            2027/01/04 9:01:12 AM,ann@example.org,"Soup, please",12:15:00 PM,10
            2027/01/04 9:03:40 AM,zoë@example.org,,1:45 PM,20 min
            2027/01/04 9:04:02 AM,bob@example.org,,As late as I can,A lot

            2027/01/04 9:09:55 AM,ann@example.org,,11:45,"7,5"
            """;

    @TempDir
    Path folder;

    @Test
    void aFormsExportIsMatchedAndCountedBeforeAnySeatIsTaken() throws IOException {
        Path export = Files.writeString(folder.resolve("responses.csv"), EXPORT);
        pick("sittings");
        organiser.upload("#trial-file", export);
        explainTheUnclearAnswers();
        organiser.click("#trial-intake .preview button");
        assertThat(organiser.read("#trial-results", "3 players from responses.csv"))
                .contains("no ε covers");
        organiser.paste("#most", "80");
        assertThat(organiser.shown("#trial-intake *, #trial-results *"))
                .as("what was matched to the old game")
                .isEmpty();
        organiser.paste("#enrolment", "invited");
        organiser.click("#create");

        organiser.upload("#upload", export);
        assertThat(organiser.read("#upload-intake", "has 3 players")).contains("in more than one row: ann@example.org");
        assertThat(organiser.see("#seats-taken").getText()).isEqualTo("0");
        organiser.looksRightAtBothWidths("upload-matching");
        organiser.tabTo("#upload-intake .preview button", Keys.ENTER);
        organiser.read("#seats-taken", "3");
        organiser.upload(
                "#upload", Files.writeString(export, EXPORT + "2027/01/05 8:00:00 AM,cy@example.org,,12:15,10\n"));
        assertThat(organiser.read("#upload-intake", "has 1 player.")).contains("3 names are already seated");
        organiser.click("#upload-intake .preview button");
        organiser.read("#seats-taken", "4");

        assertThat(suggestions())
                .containsSubsequence("zoë@example.org,0,13:45", "bob@example.org,1,14:15", "ann@example.org,2,11:45");
    }

    @Test
    void anEmptyCellNeverBecomesAFreeChoiceUnasked() throws IOException {
        pick("commute");
        organiser.paste("#mechanism", "bestresponse");
        organiser.click("#create");
        organiser.upload(
                "#upload", Files.writeString(folder.resolve("own.csv"), "ref,values.car,values.train\nann,-25,-28\n"));
        organiser.read("#upload-intake", "1 of the rows give no value for some choice");

        String sheet =
                "Survey of May;;;\r\nName;Minutes by [car];Minutes by [train];Minutes by [bike]\r\nZoë;25,5;28;\r\nBo;40;50;15\r\n";
        organiser.upload(
                "#upload", Files.writeString(folder.resolve("sheet.csv"), sheet, Charset.forName("windows-1252")));
        organiser.read(".meanings", "In row 3");
        assertThat(organiser.shown("#upload-intake .preview button")).isEmpty();
        organiser.choose(".meanings select", "She cannot do it");
        organiser.click("#upload-intake .preview button");
        organiser.read("#seats-taken", "2");

        assertThat(suggestions()).contains("Zoë,0,car", "Bo,1,bike");
    }

    @Test
    void thoseWhoDoNotMindStillGoToTheirFavouriteWithNoAdvice() throws IOException {
        pick("sittings");
        organiser.upload("#trial-file", Files.writeString(folder.resolve("easy.csv"), """
                Email Address,When would you like to eat?,Would you mind eating at another time?
                ann@example.org,13:15,Not at all
                bob@example.org,13:15,Not at all
                cy@example.org,14:15,Not at all
                """));
        organiser.choose(".meanings select", "This number:");
        organiser.type(".meanings input:not([hidden])", "0");
        organiser.click("#trial-intake .preview button");

        assertThat(organiser.read("#trial-results .columns > :first-child", "no advice"))
                .containsPattern("11:45\\s+0\\s[^$]*13:15\\s+2\\s[^$]*14:15\\s+1\\s");
    }

    @Test
    void aWithdrawnAnswerTakesNoSeatAndNeitherDoesARetry() throws IOException {
        pick("sittings");
        organiser.click("#create");
        organiser.upload("#upload", Files.writeString(folder.resolve("responses.csv"), """
                Email Address,When would you like to eat?,How much do you mind another time? (minutes)
                ann@example.org,12:45,5
                bob@example.org,12:15,5
                ann@example.org,Not coming,5
                """));
        organiser.choose(".meanings select", "Leave those rows out");
        assertThat(organiser.read("#upload-intake", "has 1 player.")).contains("in more than one row: ann@example.org");

        onNextBatchReply("throw new Error('lost');");
        organiser.click("#upload-intake .preview button");
        organiser.read("#upload-error", "does not answer");
        organiser.click("#upload-intake .preview button");
        organiser.read("#batches", "responses.csv");
        organiser.reload();

        assertThat(organiser.read("#seats-taken", "1")).isEqualTo("1");
        assertThat(suggestions()).contains("bob@example.org,0,").doesNotContain("ann@");
    }

    @Test
    void aLateCheckOfTheRawFileDoesNotReplaceItsMatching() throws IOException {
        pick("commute");
        organiser.click("#create");
        organiser.see("#upload");
        onNextBatchReply("await new Promise(resume => window.resume = resume);");
        organiser.upload(
                "#upload", Files.writeString(folder.resolve("own.csv"), "ref,values.car,values.train\nann,-25,-28\n"));
        organiser.click("#upload-intake [name='match']");
        organiser.read("#upload-intake .preview", "Say what each unclear answer means");

        organiser.evaluate(
                "dom.js",
                "await (async () => { while (!window.resume) await module.pause(20); resume(); await module.pause(300); return true; })()");
        assertThat(organiser.shown("#upload-intake .preview button")).isEmpty();
    }

    /** Runs these statements once, after the server has answered a batch and before the page hears of it. */
    private static void onNextBatchReply(String statements) {
        organiser.evaluate("api.js", """
                (send => Boolean(window.fetch = async (url, options) => {
                  const reply = await send(url, options);
                  if (url.includes('/batches')) { window.fetch = send; %s }
                  return reply;
                }))(window.fetch)""".formatted(statements));
    }

    @Test
    void aCellIsReadOnlyIfItHasOneMeaning() {
        startEmpty();
        assertThat(answers(
                        "{unit: 'minutes', min: 0}",
                        "'12', '1,5', '1.234,5', '12 min', '1,200', '12 h', '-3', '', '1-2', '5 m'"))
                .isEqualTo("[12,1.5,1234.5,12,null,null,null,null,null,null]");
        assertThat(answers("{unit: 'kW', min: 4, max: 11}", "'7.400', '7 KW', '22'"))
                .isEqualTo("[null,7,null]");
        assertThat(answers("{min: 0, max: 1000}", "'1,200'")).isEqualTo("[null]");
        assertThat(answers("{}, {decimalMark: module.decimalMarkOf(['7,5', '12'])}", "'1,200', '1.200'"))
                .isEqualTo("[1.2,1200]");
        assertThat(answers(
                        "{options: ['1', '3', 'A', '7:00 AM', '7:00 PM', 'कम']}",
                        "'-1', '3+', 'A+', '7:00', 'काम', '19:00'"))
                .isEqualTo("[null,null,null,null,null,\"7:00 PM\"]");
        assertThat(answers("{unit: '%', min: 0, max: 100}", "'57%'")).isEqualTo("[57]");
        assertThat(answers(
                        "{options: ['19h', '00:30', 'Écluse', 'C'], noun: 'gate'}",
                        "'7:00 PM', '12:30 am', 'ecluse', 'Gate C', '19:30', '19'"))
                .isEqualTo("[\"19h\",\"00:30\",\"Écluse\",\"C\",null,null]");
    }

    private static String answers(String field, String cells) {
        return organiser
                .evaluate("organiser/upload/answers.js", "[%s].map(module.answerReader(%s))".formatted(cells, field))
                .toString();
    }

    private static void explainTheUnclearAnswers() {
        String panel = "#trial-intake";
        assertThat(organiser.read(panel + " .meanings", "As late as I can")).contains("A lot", "In row 4");
        organiser.choose(panel + " .meanings .inline:nth-of-type(1) select", "14:15");
        organiser.choose(panel + " .meanings .inline:nth-of-type(2) select", "This number:");
        organiser.type(panel + " .meanings input:not([hidden])", "9");
    }

    private String suggestions() throws IOException {
        organiser.saveDownloadsIn(folder);
        closeSession();
        organiser.click("#batches button");
        return organiser.downloaded(folder.resolve("suggestions.csv"));
    }
}
