package org.weakmediator.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.format.input.BadBatchException;

class CsvHeaderTest {
    @Test
    void warnsOfEachIgnoredColumn() {
        assertThat(Batch.trip("ref,# of riders,bus,#remark\\secret,40,-3,secret")
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Column B (# of riders)", "name it count"),
                        second -> assertThat(second).contains("Column D (#remark)"))
                .noneMatch(warning -> warning.contains("secret"));
        assertThat(Batch.trip("bus,# remark\\-3,late").warnings())
                .singleElement()
                .asString()
                .contains("# remark");
    }

    @Test
    void warningsAreFewAndShortAndSplitNoCharacter() {
        String notes = ("," + "#" + "🚲".repeat(500)).repeat(60);

        assertThat(Batch.trip("ref" + notes + "\\a" + ",".repeat(60)).warnings())
                .hasSize(41)
                .allMatch(warning -> warning.codePoints().count() <= 300)
                .allMatch(warning -> warning.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ref,# best,# next,# worst\\x@y.org,bus,tram,walk\\z@y.org,walk,bus,tram",
                "Our survey\\\\allowed;# best;# next\\bus;bus;tram\\bus|tram|walk;walk;bus",
                "allowed,# why\\bus|tram|walk,cheap\\bus|tram,near",
                "bus,# best,# next\\-3,bus,tram\\,tram,walk",
                "ref,# a,# b,# c\\x,count,weight,opt out\\y,1,2,3",
                "Ref,HR-12\\bus,tram\\-1,-2\\-3,-9",
                "Ref\\ref,bus\\a,-1\\b,-2",
                "\"# Anything\\else?\",bus\\no,-1\\no,-2",
                "ref,\"values.\r\nbus\",\"# Tell us,\\\\please\"\r\na,-1,\r\nb,-2,",
                "\"A title\\in two lines\",\\ref,\"opt\\out\"\\a,\\b,yes",
                "\"A title with a stray quote\\ref,bus\\a,-1\\b,-2"
            })
    void findsTheHeader(String rows) {
        assertThat(Batch.trip(rows).lines()).hasSize(2);
    }

    @Test
    void aHeaderOfManyLinesIsOneRow() {
        String notes =
                IntStream.range(0, 60).mapToObj(i -> ",\"# q\\" + i + "\"").collect(Collectors.joining());

        assertThat(Batch.refusal(() -> Batch.trip("\"Two\\lines\"\\bus" + notes + "\\slow" + ",".repeat(60))))
                .hasMessageStartingWith("Row 3, column A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            1 ! Zeitstempel ! Wie lange? ! Zeitstempel;Wie lange?\\03.01.2031 08:15:00;secret
            1 ! Sent at ! Minutes by bus ! Sent at,Minutes by bus\\2031-01-03 08:15,77
            3 ! Name ! Bus minutes ! Survey\\\\Name,Bus minutes,Tram minutes\\secret,77,77
            1 ! Timestamp ! Which do you like? ! Timestamp,Which do you like?,Else\\1/3/2031,bus,tram
            1 ! 1. How long by bus? ! 2. And by tram? ! 1. How long by bus?,2. And by tram?\\77,77
            1 ! Timestamp ! Email ! Timestamp,Email
            1 ! Rider ! By tram (min) ! Rider,By bus (min),By tram (min)\\secret,77,77
            1 ! first ! second ! ref,first,second\\secret,bus,tram
            1 ! who ! trma ! who,bus,trma\\secret,77,77
            """)
    void namesTheUnknownColumnsAndThoseThatExist(int row, String one, String another, String rows) {
        assertThat(Batch.refusal(() -> Batch.trip(rows)).getMessage())
                .startsWith("Row " + row + ", column ")
                .contains(one, another, "values.bus", "values.walk")
                .doesNotContain("secret", "77");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "secret,bus,tram\\other,tram,bus",
                "secret@example.org,bus|tram\\other@example.org,bus",
                "secret,opt out\\other,20",
                "secret,n/a,unknown\\other,20,31",
                "secret,77 min,bus\\other,20,tram",
                "1/3/2031 8:15,secret,bus\\1/3/2031 8:16,other,tram",
                "secret",
                "student,secret,tram\\staff,other,bus",
                "student,secret,n/a\\staff,other,20",
                "participant,secret,tram\\participant,other,bus",
                "secret,n/a,tram\\other,2031-01-03,bus",
                "secret,no bus,no tram\\other,20,31",
                "secret,bus,tram\\other,opt out,\\other,20,31",
                "ref,bus,secret,77\\other,20",
                "Wem,Was\\other,20\\secret,bus",
                "Who,Answer\\secret,opt out\\other,count",
                "#secret,bus\\#other,tram",
                "tram,tram\\tram,walk",
                "ref,bus,\"# note\\secret,77,\"\\other,1,",
                "ref,\"# note,bus\\other,x\",secret@example.org",
                "ref,\"note\\secret\\other\"\\a,b"
            })
    void neverTakesAPlayersCellForAName(String rows) {
        BadBatchException refusal = Batch.refusal(() -> Batch.trip(rows));

        assertThat(refusal.getMessage().replace("values.bus, values.tram", "") + refusal.field())
                .doesNotContain("secret", "other", "77", "tram", "n/a");
    }
}
