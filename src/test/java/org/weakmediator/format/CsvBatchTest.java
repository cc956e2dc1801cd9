package org.weakmediator.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.game.spi.SessionGame;

class CsvBatchTest {
    private static final String CLEAN = """
            ref,optOut,count,weight,allowed,values.car,values.night train
            Zoë,,,1.5,car|night train,12.25,-3
            bob,true,2,,,,
            carl,false,1200,2,car,1234.5,
            """;
    private static final String SEMICOLONS = CLEAN.replace(',', ';').replaceAll("(\\d)\\.", "$1,");

    private final List<Batch.Line> expected = Batch.ndjson("""
            {"ref": "Zoë", "type": {"weight": 1.5, "values": {"car": 12.25, "night train": -3}}}
            {"ref": "bob", "optOut": true, "count": 2}
            {"ref": "carl", "count": 1200, "type": {"weight": 2, "allowed": ["car"], "values": {"car": 1234.5}}}
            """);

    @Test
    void aLoneColumnOfAllowedActionsKeepsItsHeader() {
        assertThat(Batch.csv("allowed\ncar\ncar|night train\n"))
                .isEqualTo(Batch.ndjson("{\"type\": {\"allowed\": [\"car\"]}}\n{\"type\": {}}"));
    }

    @Test
    void aFullWidthPercentSignIsAPercentSign() {
        SessionGame market = Batch.game("{\"kind\": \"market\", \"securities\": [\"rain\"], \"liquidity\": 9}");
        assertThat(Batch.csv("beliefs.rain\n1％\n", market)).isEqualTo(Batch.csv("beliefs.rain\n0.01\n", market));
    }

    static Stream<Named<String>> savedForms() {
        return Stream.of(
                Named.of("clean", CLEAN),
                Named.of("CRLF", CLEAN.replace("\n", "\r\n")),
                Named.of("CR", CLEAN.replace("\n", "\r")),
                Named.of("no last line end", CLEAN.strip()),
                Named.of("tabs", CLEAN.replace(',', '\t')),
                Named.of("semicolons and decimal commas", SEMICOLONS),
                Named.of("sep line", "sep=;\n" + SEMICOLONS),
                Named.of(
                        "thousands points",
                        SEMICOLONS.replace("1234,5", "1.234,5").replace("1200", "1.200")),
                Named.of("thousands spaces", SEMICOLONS.replace("1234,5", "1\u00A0234,5")),
                Named.of(
                        "thousands commas",
                        CLEAN.replace("1234.5", "\"1,234.5\"").replace("1200", "\"1,200\"")),
                Named.of("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
                Named.of("other minus signs", CLEAN.replace("-3", "−3")),
                Named.of("brackets", CLEAN.replace("-3", "(3)")),
                Named.of("exponent", CLEAN.replace("12.25", "1.225E+01")),
                Named.of("spaces", CLEAN.replace(",", " , ").replace("|", " | ")),
                Named.of("all quoted", CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace(",", ", ")),
                Named.of(
                        "letter case",
                        CLEAN.replace("optOut", "Opt Out")
                                .replace("true", "TRUE")
                                .replace("night train", "Night_Train")),
                Named.of("bare names", CLEAN.replace("values.", "")),
                Named.of("empty rows", "\n" + CLEAN.replace("\n", "\n,,,,,,\n  \n")),
                Named.of("empty last column", CLEAN.replace("\n", ",\n")),
                Named.of("a title", "Car, \"rail\" and more,,,\nExported,2026-01-31\n\n" + CLEAN),
                Named.of("a note column", CLEAN.replace("\n", ",# note\n")));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void readsAFileAsPeopleSaveItLikeItsNdjson(String text) {
        assertThat(Batch.csv(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void findsTheEncoding(String charset, boolean marked) {
        assertThat(Batch.csv(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset))))
                .isEqualTo(expected);
    }

    @Test
    void findsWindows1252FarIntoAFile() {
        byte[] bytes = ("ref\n" + "plain\n".repeat(100_000) + "Zoë").getBytes(Charset.forName("windows-1252"));

        assertThat(Batch.csv(bytes))
                .hasSize(100_001)
                .last()
                .extracting(Batch.Line::ref)
                .isEqualTo("Zoë");
    }

    @Test
    void asksForTheCharsetOfAnotherCodePage() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "ref\nann\nВера\n".getBytes(cyrillic);

        assertThat(Batch.refusal(() -> Batch.csv(bytes)))
                .hasMessageStartingWith("Row 3")
                .hasMessageContaining("charset");
        assertThat(Batch.read(bytes, BatchFormat.CSV, cyrillic, Batch.COMMUTE)
                        .get(1)
                        .ref())
                .isEqualTo("Вера");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            ref,car/a,"77,777"              ! Row 2, column B ! ambiguous
            ref;car/a;77.777                ! Row 2, column B ! ambiguous
            ref;car/a;1.5/b;2,5/c;77,777    ! Row 4, column B ! ambiguous
            ref,count/a,77.000              ! Row 2, column B ! ambiguous
            ref,car/a,77,777                ! Row 2, column C ! decimal comma
            ref,car,weight//a,77            ! Row 3, column C ! ends after 2
            ref,car/  /,/a,77 minutes       ! Row 4, column B ! must be a number
            ref,car/a,NaN                   ! Row 2, column B ! must be a number
            ref,car/a,77e999                ! Row 2, column B ! must be a number
            ref,car/a,77%                   ! Row 2, column B ! percent
            ref,weight/a,77777              ! Row 2, column B ! limits.weight
            ref,count/a,77.5                ! Row 2, column B ! whole number
            ref,allowed/a,car|77            ! Row 2, column B ! not an action
            ref,allowed/a,car|Car           ! Row 2, column B ! repeats
            optOut,car/maybe77,             ! Row 2, column A ! true, false or empty
            optOut,car/yes,77               ! Row 2, column A ! also has preferences
            ref,cra/a,77                    ! Row 1, column B ! cra is not a column
            values.cra/77                   ! Row 1, column A ! values.cra is not a column
            car,values.car/77,77            ! Row 1, column B ! twice
            a77,car,77/b,car,77             ! Row 1           ! no header
            a,77/ref,car/b,1                ! Row 1, column B ! above the header
            ref,car/a,77/Total,77           ! Row 3, column A ! totals
            ref,car/a,1/"b77,2              ! Row 3           ! quote
            """)
    void namesTheRowTheColumnAndTheCauseButNoValue(String rows, String place, String cause) {
        assertThat(Batch.refusal(() -> Batch.csv(rows.replace('/', '\n'))).getMessage())
                .startsWith(place + ": ")
                .contains(cause)
                .doesNotContain("77");
    }

    @Test
    void aLaterNumberSettlesAnEarlierOne() {
        assertThat(Batch.csv("ref;car\na;1.234\nb;0.5").get(0).type().value(0)).isEqualTo(1.234);
        assertThat(Batch.csv("ref;car\na;1.234\nb;0,5").get(0).type().value(0)).isEqualTo(1234);
        assertThat(Batch.csv("car\n1,5").get(0).type().value(0)).isEqualTo(1.5);
    }

    @Test
    void refusesAFileThatContradictsItselfPastTheLookAhead() {
        String text = "ref;car\na;1,234\n" + "b;1\n".repeat(100_000) + "c;0.5\n";

        assertThat(Batch.refusal(() -> Batch.csv(text))).hasMessageContaining("row 2 ambiguous");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\r\n\r\n", "ref,car\n", "ref,car\n,\n\n"})
    void refusesAFileWithNoPlayers(String text) {
        assertThat(Batch.refusal(() -> Batch.csv(text)).code()).isEqualTo("empty-batch");
    }

    @Test
    void tellsAWorkbookFromItsCsv() {
        assertThat(Batch.refusal(() -> Batch.csv(new byte[] {'P', 'K', 3, 4, 20, 0})))
                .hasMessageContaining("save the sheet as CSV");
    }

    @Test
    void readsBeliefsAndRefusesABareNameWithTwoMeanings() {
        SessionGame market = Batch.game("{\"kind\": \"market\", \"securities\": [\"buy\"], \"liquidity\": 10}");

        assertThat(Batch.csv("beliefs.buy\n57%", market))
                .isEqualTo(Batch.ndjson("{\"type\": {\"beliefs\": {\"buy\": 0.57}}}", market));
        assertThat(Batch.refusal(() -> Batch.csv("buy\n0.5", market)))
                .hasMessageContaining("beliefs.buy or values.buy");
    }

    @Test
    void refusesAColumnThatCouldBeAnActionOfTheSameName() {
        SessionGame game = Batch.game("{\"kind\": \"anonymous\", \"actions\": [\"count\", \"guess\"]}");

        assertThat(Batch.refusal(() -> Batch.csv("count,guess\n3,1", game))).hasMessageContaining("values.count");
        assertThat(Batch.csv("count,values.count\n3,1", game).get(0).count()).isEqualTo(3);
    }

    @Test
    void readsPrivateEffectsAndInfluences() {
        SessionGame game = Batch.game("""
                {"kind": "aggregative", "dimensions": ["noise"], "actions": [{"name": "go"}, {"name": "stay"}],
                 "limits": {"slope": 2, "influence": [0, 3]}}""");

        assertThat(Batch.csv("effects.go.noise,influence.go.noise\n-1.5,2", game))
                .isEqualTo(Batch.ndjson(
                        "{\"type\": {\"effects\": {\"go\": {\"noise\": -1.5}}, \"influence\": {\"go\": {\"noise\": 2}}}}",
                        game));
    }

    @Test
    void damagedFilesAreReadOrRefusedButNeverCrash() {
        Random random = new Random(1);
        String debris = "\",;\t\r\n|.-e% #\0ë";
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(CLEAN.substring(0, 1 + random.nextInt(CLEAN.length())));
            for (int edit = random.nextInt(4); edit > 0; edit--) {
                text.insert(random.nextInt(text.length()), debris.charAt(random.nextInt(debris.length())));
            }
            try {
                assertThat(Batch.csv(text.toString())).isNotEmpty();
            } catch (BadBatchException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
