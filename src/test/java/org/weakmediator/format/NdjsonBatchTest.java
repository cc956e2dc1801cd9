package org.weakmediator.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchFormat;

class NdjsonBatchTest {
    private static final String LINES = """
            {"ref": "Zoë", "type": {"values": {"car": 12.5}, "weight": 2}}

            {"optOut": true, "count": 3}
            {"type": {"allowed": ["night train"]}, "optOut": false, "ref": null, "count": 2.0}
            """;

    @Test
    void readsTypesOptOutsRefsAndCounts() {
        List<Batch.Line> lines = Batch.ndjson(LINES);

        assertThat(lines).extracting(Batch.Line::ref).containsExactly("Zoë", null, null);
        assertThat(lines).extracting(Batch.Line::count).containsExactly(1, 3, 2);
        assertThat(lines.get(0).type().value(0)).isEqualTo(12.5);
        assertThat(Batch.COMMUTE.weight(lines.get(0).type())).isEqualTo(2);
        assertThat(lines.get(1).type()).isNull();
        assertThat(lines.get(2).type().action(0)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void takesAByteOrderMarkAndWindowsLineEnds(String charset) {
        byte[] bytes = ('\uFEFF' + LINES.replace("\n", "\r\n")).getBytes(Charset.forName(charset));

        assertThat(Batch.read(bytes, BatchFormat.NDJSON, null, Batch.COMMUTE)).isEqualTo(Batch.ndjson(LINES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {"type": {"weight": 77777}}               ; outside-limits ; type.weight
            {"type": {"values": {"car": "77777"}}}    ; invalid-field  ; type.values.car
            {"type": {"values": {"car": 77777e999}}}  ; invalid-field  ; type.values.car
            {"type": {"values": {"car": 77777}}       ; malformed-json ; ``
            {"type": {"values": {"car": x77777}}}     ; malformed-json ; ``
            x77777                                    ; malformed-json ; ``
            [{"type": {}}]                            ; malformed-json ; ``
            {"type": {}} {"type": {}}                 ; malformed-json ; ``
            {"type": {}, "type": {}}                  ; invalid-field  ; type
            {"type": {}, "optOut": true}              ; invalid-field  ; type
            {"ref": "77777"}                          ; invalid-field  ; type
            {"type": {}, "ref": 77777}                ; invalid-field  ; ref
            {"type": {}, "ref": "\\ud800"}            ; invalid-field  ; ref
            {"type": {}, "count": 0}                  ; invalid-field  ; count
            {"type": {}, "count": 77777.5}            ; invalid-field  ; count
            {"optOut": "77777"}                       ; invalid-field  ; optOut
            {"a77777@example.org": {"type": {}}}      ; invalid-field  ; ``
            {"Ann": {"values": {"car": 77777}}}       ; invalid-field  ; ``
            {"values": {"car": 77777}}                ; invalid-field  ; values
            {"type": {}, "seat": 77777}               ; invalid-field  ; seat
            """)
    void namesTheBadLineAndNeverItsValue(String line, String code, String field) {
        BadBatchException refusal =
                Batch.refusal(() -> Batch.ndjson("{\"type\": {}}\n\n" + line + "\n{\"type\": {}}\n"));

        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal.field()).isEqualTo(field);
        assertThat(refusal.line()).isEqualTo(3);
        assertThat(refusal.getMessage()).startsWith("Line 3: ").doesNotContain("77777");
    }

    @Test
    void refusesAFileWithNoPlayers() {
        assertThat(Batch.refusal(() -> Batch.ndjson("")).code()).isEqualTo("empty-batch");
        assertThat(Batch.refusal(() -> Batch.ndjson(" \n\n")).code()).isEqualTo("empty-batch");
    }

    @Test
    void aRefIsMeasuredInCharacters() {
        String ref = "🚲".repeat(256);

        assertThat(Batch.ndjson("{\"optOut\": true, \"ref\": \"" + ref + "\"}")
                        .get(0)
                        .ref())
                .isEqualTo(ref);
        assertThat(Batch.csv("ref\n" + ref).get(0).ref()).isEqualTo(ref);
        assertThat(Batch.refusal(() -> Batch.csv("ref\nx" + ref))).hasMessageContaining("256 characters");
    }

    @Test
    void refusesAnEndlessLine() {
        assertThat(Batch.refusal(() -> Batch.ndjson("{\"type\":" + " ".repeat(2 << 20) + "{}}")))
                .hasMessageContaining("1 MB");
    }

    @ParameterizedTest
    @EnumSource(BatchFormat.class)
    void aBrokenConnectionIsNotBlamedOnTheFile(BatchFormat format) {
        InputStream broken = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("reset");
            }
        };
        String start = format == BatchFormat.CSV ? "ref\n" + "a\n".repeat(100) : "{\"type\": {}}\n";
        InputStream body =
                new SequenceInputStream(new ByteArrayInputStream(start.getBytes(StandardCharsets.UTF_8)), broken);

        assertThatThrownBy(() -> BatchReader.read(body, format, null, Batch.COMMUTE, (ref, type, count) -> {}))
                .isInstanceOf(UncheckedIOException.class);
    }
}
