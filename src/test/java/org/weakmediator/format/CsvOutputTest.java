package org.weakmediator.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.weakmediator.format.csv.CsvTemplate;
import org.weakmediator.format.csv.SuggestionsCsv;

class CsvOutputTest {
    @Test
    void aFilledTemplateIsABatch() {
        String template = CsvTemplate.of(Batch.COMMUTE);

        assertThat(template).isEqualTo("ref,optOut,count,weight,sensitivity,allowed,values.car,values.night train\r\n");
        assertThat(Batch.csv(template + "ann,,,,,,4,\r\n").get(0).type().value(0))
                .isEqualTo(4);
    }

    @Test
    void labelsStayText() throws IOException {
        StringWriter out = new StringWriter();
        SuggestionsCsv csv = new SuggestionsCsv(out, false);
        csv.write("=1+1", 0, "car", null);
        csv.write(" @x", 1, "-5", null);
        csv.write("a \"b\", c;=d", 2, "car", null);
        csv.write(null, 3, null, null);

        assertThat(out.toString().split("\r\n"))
                .containsExactly("ref,seat,action", "'=1+1,0,car", "' @x,1,'-5", "\"a \"\"b\"\", c;=d\",2,car", ",3,");
    }
}
