package org.weakmediator.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.game.spi.SessionGame;

/** Separators and quotes that mean something else than they seem to. */
class CsvMarksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Row 2, column B ! ref,bus,tram\\a,-2.400,-800
            Row 2, column C ! ref;bus;tram\\a;-800;-2,417
            Row 3, column A ! bus\\-35\\-1.500
            Row 2, column A ! bus,tram\\-125.000,-950
            Row 2, column A ! weight,bus\\1.250,-1\\700,-2
            """)
    void refusesThreeDecimalsAmongLargeWholeNumbers(String place, String rows) {
        assertThat(Batch.refusal(() -> Batch.trip(rows)))
                .hasMessageStartingWith(place)
                .hasMessageContaining("ambiguous");
    }

    @Test
    void theWholeOfALongFileDecides() {
        String start = "bus\\-2.400\\" + "-1\\".repeat(100_000);

        assertThat(Batch.refusal(() -> Batch.trip(start + "-800")).line()).isEqualTo(2);
        assertThat(Batch.trip(start + "-800\\-0.5").warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bus,tram\\-2.125,-3.250", "bus,tram\\-2.125,-4", "bus,weight,count\\-2.125,900,500"})
    void keepsThreeDecimalsThatNothingContradictsAndSaysSo(String rows) {
        Batch.Taken taken = Batch.trip(rows);

        assertThat(taken.lines().get(0).type().value(0)).isEqualTo(-2.125);
        assertThat(taken.warnings()).singleElement().asString().startsWith("Row 2, column A");
    }

    @Test
    void limitsCanRuleThousandsOut() {
        SessionGame game = Batch.game("""
                {"kind": "anonymous", "actions": ["go", "stay"], "limits": {"value": [0, 999]}}""");
        byte[] bytes = "go,stay\n2.400,800".getBytes(StandardCharsets.UTF_8);

        assertThat(Batch.take(bytes, BatchFormat.CSV, null, game).warnings()).isEmpty();
    }

    @Test
    void warnsOfACommaThatPushesANumberIntoTheNotes() {
        assertThat(Batch.trip("bus,tram,# note\\-7,-9,\\-2,5,-8,").warnings()).anyMatch(w -> w.startsWith("Row 3 "));
        assertThat(Batch.trip("bus,tram\\7,900,\\2,500,").warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ref,bus,# shift\\a,-4,early\\b,-5,\"\\c,-6,\"",
                "ref,bus,# shift\\a,-4,early\\b,-5,\"\\c,-6,\"\\d,-7,\"",
                "ref;# shift;bus\r\na;early;-4\r\nb; \" ;-5\r\nc;late;-6\r\nd; \";-7",
                "ref\tbus\\a\t-4\\\"\t-5\\\"\t-6",
                "ref,# shift\\a,early\\b,\"\\c,\"",
                "ref,bus,# height\\a,-4,\\b,-5,\"tall\\c,-6,5ft 9\"",
                "ref,bus\\a,-4\\\"Bo,-5\\Cy,-6\\Di\",-9"
            })
    void refusesQuotesThatSwallowRows(String rows) {
        assertThat(Batch.refusal(() -> Batch.trip(rows)))
                .hasMessageStartingWith("Row 3")
                .hasMessageContaining("shape of rows");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ref,bus,# address\\a,-4,\"12 High St\\Leeds, Yorkshire, UK\"",
                "ref,bus,tram\\\"Ann\\Lee\",-4,-5",
                "ref,# note,bus\\a,\"one, two\\\\three, four\",-4",
                "ref,bus,# note\\a,-4,\"\\\"",
                "ref,bus,# note\\a,-4,\"\"\"\""
            })
    void takesANoteOfSeveralLines(String rows) {
        Batch.Taken taken = Batch.trip(rows);

        assertThat(taken.lines()).hasSize(1);
        assertThat(taken.warnings()).noneMatch(warning -> warning.startsWith("Row"));
    }
}
