package org.weakmediator.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.game.spi.SessionGame;

class SummaryRowsTest {
    private static final SessionGame EIGHT_SLOTS = Batch.game("""
            {"kind": "congestion", "resources": [{"name": "hall", "cost": 0.01}],
             "actions": [{"name": "a", "uses": {"hall": 1}}, {"name": "b"}, {"name": "c"}, {"name": "d"},
                         {"name": "e"}, {"name": "f"}, {"name": "g"}, {"name": "h"}]}""");

    private static final String GROUPS =
            "ref,count,bus,tram,walk\\p1,4,-17,-33,-61\\p2,2,-26,-24,-48\\p3,1,-31,-22,-70\\";

    @ParameterizedTest
    @ValueSource(strings = {"Gesamt", "Итого", "合計", "Yhteensä:", "Σ", "Qqqq", "All staff", "TOTAL 2031", ""})
    void aFooterIsKnownByItsArithmeticWhateverItsLabel(String label) {
        for (String numbers : List.of(
                "7,-74,-79,-179",
                ",-74,-79,-179",
                "3,-74,-79,-179",
                "7,-151,-202,-410",
                "7,-21.57,-28.86,-58.57",
                ",-24.666666667,-26.333333333,-59.666666667",
                "2.3,-24.7,-26.3,-59.7",
                ",-25,-26,-60")) {
            for (String below : List.of("", "\\,,,,\\Printed on Monday,,,,", "\\\\Source: our survey")) {
                assertThat(Batch.refusal(() -> Batch.trip(GROUPS + label + "," + numbers + below)))
                        .as(numbers + below)
                        .hasMessageStartingWith("Row 5")
                        .hasMessageContaining("totals");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            4 ! ref;bus;tram\\Ann;-1,5;-2\\Bob;-2,25;-7\\Mittelwert;-1,88;-4,5
            3 ! ref,bus,tram\\Ann,-12,-7\\Somme,-12,-7
            4 ! ref,bus\\Ann,-12\\Bob,-7\\,-19
            4 ! ref,bus,tram\\ann,-17,-33\\bob,-26,-24\\Qqqq,-43,-57
            5 ! ref,bus,tram\\ann,-17,-33\\bob,-26,-24\\cy,-31,-22\\Qqqq,-24.67,-26.33
            4 ! ref,bus,tram\\a,-5,-5\\b,-5,-5\\Durchschnitt,-5,-5
            4 ! count,bus,tram,walk\\4,-17,-33,-61\\2,-26,-24,-48\\6,-43,-57,-109
            5 ! bus,tram\\-17,-33\\-26,-24\\-31,-22\\-74,-79
            5 ! bus,tram\\-17,-33\\-26,-24\\-31,-22\\-24.67,-26.33
            5 ! ref,bus,tram\\Ann,-17,-33\\Bob,-26,-24\\Cy,-31,-22\\Qqqq,-74,-79
            5 ! bus,tram,walk\\-17,-33,-61\\-25,-25,-47\\-21,-29,-54\\-42,-58,-108
            4 ! ref,bus,tram\\a,-17,-33\\b,-25,-25\\Qqqq,-21,-29\\Rrrr,-42,-58\\Ssss,-17,-25
            4 ! ref,bus,tram\\Ann,-17,-33\\Bob,-26,-24\\North total,-43,-57\\Cy,-31,-22\\Di,-3,-4
            4 ! ref,bus,tram\\Ann,-17,-33\\Bob,-26,-24\\,-43,-57\\Cy,-31,-22\\Di,-3,-4
            6 ! ref,bus,tram\\Ann,-17,-33\\,-17,-33\\Bob,-26,-24\\Cy,-31,-22\\,-57,-46\\Di,-3,-4
            7 ! bus,tram,walk\\-17,-33,-61\\-26,-24,-48\\-43,-57,-109\\-31,-22,-70\\-12,-19,-33\\-43,-41,-103
            5 ! ref,optOut,count,bus\\a,,2,-9\\b,yes,5,\\c,,,-4\\Qqqq,,8,-13
            5 ! ref,bus,tram\\a,-17,\\b,-26,-24\\c,,-22\\,-21.5,-23
            4 ! ref,weight,bus\\a,4000,-1\\b,3000,-2\\,7000,-3
            4 ! `# team,bus,tram\\North,-17,-33\\South,-26,-24\\Totaal,-43,-57`
            4 ! bus,tram\\-17,-33\\-26,-24\\Summe,-57
            5 ! ref,bus,tram\\a,-101.3,-200.3\\b,-150.3,-90.3\\c,-70.3,-80.3\\,-322.0,-371.0
            """, quoteCharacter = '`')
    void refusesTotalsSubtotalsAndAverages(int row, String rows) {
        assertThat(Batch.refusal(() -> Batch.trip(rows)))
                .hasMessageStartingWith("Row " + row)
                .hasMessageContaining("totals");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ref,bus,tram\\p1,-10,-20\\p2,-30,-40\\p3,-20,-30",
                "ref,bus,tram\\a,-1,-2\\b,-2,-4\\c,-3,-6",
                "ref,count,bus\\a,1,-1\\b,2,-2\\c,3,-3",
                "ref,bus,tram\\a@x.org,-17,-33\\b@x.org,-26,-24\\total@x.org,-43,-57",
                "ref,bus,tram\\Ann,-5,-5\\Bob,-5,-5\\Suma,-5,-5",
                "bus,tram\\0,0\\0,0\\0,0",
                "bus,tram\\-5,0\\-5,0\\-5,0",
                "bus\\1\\2\\3\\4\\5",
                "bus,tram\\-1,-2\\-2,-4\\-3,-6\\-4,-8",
                "ref,count,bus,tram\\Ann,1,-17,-33\\Bob,1,-26,-24\\Cy,1,-43,-57",
                "ref,allowed,bus,tram\\Ann,,-17,-33\\Bob,,-26,-24\\,bus,-43,-57",
                "ref,bus,tram\\Ann,-10,-20\\Bob,-30,-40\\Cy,-20,-30\\Di,-7,-9",
                "ref,bus\\Total Logistics,-3\\Media,-9\\Max,-4",
                "ref,bus\\p1,-3\\p2,",
                "ref\\Ann\\Bob"
            })
    void takesRealPlayersInSilence(String rows) {
        Batch.Taken taken = Batch.trip(rows);

        assertThat(taken.lines()).hasSize(rows.split("\\\\").length - 1);
        assertThat(taken.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            4 ! ref,bus,tram,walk\\Ann,-17,-33,-61\\Bob,-25,-25,-47\\Cy,-21,-29,-54
            4 ! ref,bus,tram,walk\\ann,-17,-33,-61\\bob,-26,-24,-48\\cy,-43,-57,-109
            4 ! ref,bus,tram\\a,-10,-20\\b,-30,-40\\carol,-20,-30
            4 ! ref,bus,tram,walk\\ann,-20,-30,-50\\bob,-30,-20,-60\\Carol,-25,-25,-55
            4 ! ref,bus,tram,walk\\Ann,-20,-30,-50\\Bob,-30,-20,-60\\Ольга,-25,-25,-55
            4 ! bus,tram\\-10,-20\\-30,-40\\-20,-30
            4 ! ref,count,bus\\p1,4,-3\\p2,2,-9\\Qqqq,6,
            4 ! ref,bus\\Ann,-1\\Bob,-2\\Suma,-3
            4 ! ref,bus\\Flat 1,-17\\Flat 2,-9\\Printed on 3 May,
            4 ! ref,bus,tram\\1,-17,-33\\2,-26,-24\\Q1,-43,-57
            4 ! bus\\-1\\-2\\-3
            5 ! ref,bus,tram\\p1,-17,-33\\p2,-26,-24\\p3,-31,-22\\p4,-74,-79
            5 ! ref,bus,tram\\Ann,-17,-33\\Bob,-26,-24\\Cy,-51,-22\\Median,-26,-24
            4 ! ref,bus,tram\\Ann,-17,-33\\Bob,-26,-24\\Max,-17,-24
            2 ! ref,bus,tram\\Qqqq,-43,-57\\Ann,-17,-33\\Bob,-26,-24
            4 ! ref,bus,tram\\Ann,-17,-33\\Bob,-26,-24\\Printed on Monday,,
            """)
    void takesADoubtfulRowWithAWarning(int row, String rows) {
        Batch.Taken taken = Batch.trip(rows);

        assertThat(taken.lines()).hasSize(rows.split("\\\\").length - 1);
        assertThat(taken.warnings()).singleElement().asString().startsWith("Row " + row + " ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,7,-74,-79,-179", ",7,-74,-79,-179", "Mean,1,-3,-4,-5", "Zoë,,-25,-26,-60"})
    void theRemedyWorksForARealPlayer(String player) {
        assertThat(Batch.refusal(() -> Batch.trip(GROUPS + player))).hasMessageContaining("first row below the header");
        assertThat(Batch.trip(GROUPS.replaceFirst("\\\\", "\n" + player + "\n")).lines())
                .hasSize(4);
    }

    @Test
    void findsTheFooterOfALongFile() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("bus,tram\n");
        long[] tenths = new long[2];
        for (int row = 0; row < 50_000; row++) {
            int bus = random.nextInt(600);
            int tram = random.nextInt(600);
            tenths[0] += bus;
            tenths[1] += tram;
            text.append(bus / 10.0).append(',').append(tram / 10.0).append('\n');
        }
        for (double divisor : new double[] {10, 500_000}) {
            String footer = String.format(Locale.ROOT, "%.4f,%.4f", tenths[0] / divisor, tenths[1] / divisor);
            assertThat(Batch.refusal(() -> Batch.trip(text + footer)).line()).isEqualTo(50_002);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Ann", "p1"})
    void coincidencesInALongFileOfRatingsPassInSilence(String ref) {
        Random random = new Random(2);
        List<String> rows = new ArrayList<>(List.of("ref,count,bus,tram"));
        for (int row = 0; row < 50_000; row++) {
            rows.add((random.nextInt(5) == 0 ? "" : ref) + "," + (1 + random.nextInt(3)) + "," + (1 + random.nextInt(5))
                    + "," + (1 + random.nextInt(5)));
        }
        rows.add(ref + ",2,3,3");

        assertThat(Batch.trip(String.join("\n", rows)).warnings()).isEmpty();
    }

    @Test
    void billionthsThatBreakTiesAreJudgedAsZeros() {
        for (int seed = 0; seed < 500; seed++) {
            assertThat(complaintsOf(favourites(seed, 1e-9)))
                    .as("seed %d", seed)
                    .isEqualTo(complaintsOf(favourites(seed, 0)));
        }
    }

    /** Six players, whose costs grow with each step from their favourite. Some mind a step only by {@code least}. */
    private static String favourites(int seed, double least) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("a,b,c,d,e,f,g,h");
        for (int player = 0; player < 6; player++) {
            int favourite = random.nextInt(3);
            double mind = new double[] {least, 4, 15}[random.nextInt(3)];
            for (int action = 0; action < 8; action++) {
                double cost = mind * Math.abs(action - favourite);
                text.append(action == 0 ? "\n" : ",")
                        .append(cost == Math.rint(cost) ? Long.toString((long) -cost) : Double.toString(-cost));
            }
        }
        return text.toString();
    }

    private static String complaintsOf(String rows) {
        try {
            return Batch.take(rows.getBytes(StandardCharsets.UTF_8), BatchFormat.CSV, null, EIGHT_SLOTS)
                    .warnings()
                    .toString();
        } catch (BadBatchException refusal) {
            return refusal.getMessage();
        }
    }

    @Test
    void aLongFileGivesFewWarnings() {
        Batch.Taken taken = Batch.trip("ref,bus\\" + "p1,-3\\A heading,\\".repeat(5000));

        assertThat(taken.warnings()).hasSize(12).last().asString().contains("4989");
    }
}
