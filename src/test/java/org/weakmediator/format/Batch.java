package org.weakmediator.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.kinds.GameKinds;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.SessionGame;

/** Reads batches for tests. */
final class Batch {
    static final SessionGame COMMUTE = game("""
            {"kind": "congestion", "resources": [{"name": "bridge", "cost": 0.01}],
             "actions": [{"name": "car", "uses": {"bridge": 1}}, {"name": "night train"}],
             "limits": {"weight": [1, 5000]}}""");

    static final SessionGame TRIP = game("""
            {"kind": "congestion", "resources": [{"name": "bridge", "cost": 0.01}], "limits": {"weight": [1, 5000]},
             "actions": [{"name": "bus", "uses": {"bridge": 1}}, {"name": "tram"}, {"name": "walk"}]}""");

    record Taken(List<Line> lines, List<String> warnings) {}

    record Line(String ref, PlayerType type, int count) {}

    private Batch() {}

    static SessionGame game(String json) {
        return GameKinds.read(Field.of(Json.parse(json), "game"), 100_000);
    }

    /** Reads CSV for {@link #TRIP}, with a backslash for each line end. */
    static Taken trip(String rows) {
        return take(rows.replace('\\', '\n').getBytes(StandardCharsets.UTF_8), BatchFormat.CSV, null, TRIP);
    }

    static List<Line> read(byte[] bytes, BatchFormat format, Charset declared, SessionGame game) {
        return take(bytes, format, declared, game).lines();
    }

    static Taken take(byte[] bytes, BatchFormat format, Charset declared, SessionGame game) {
        List<Line> lines = new ArrayList<>();
        List<String> warnings = BatchReader.read(
                new ByteArrayInputStream(bytes),
                format,
                declared,
                game,
                (ref, type, count) -> lines.add(new Line(ref, type, count)));
        return new Taken(lines, warnings);
    }

    static List<Line> csv(byte[] bytes) {
        return read(bytes, BatchFormat.CSV, null, COMMUTE);
    }

    static List<Line> csv(String text) {
        return csv(text, COMMUTE);
    }

    static List<Line> csv(String text, SessionGame game) {
        return read(text.getBytes(StandardCharsets.UTF_8), BatchFormat.CSV, null, game);
    }

    static List<Line> ndjson(String text) {
        return ndjson(text, COMMUTE);
    }

    static List<Line> ndjson(String text, SessionGame game) {
        return read(text.getBytes(StandardCharsets.UTF_8), BatchFormat.NDJSON, null, game);
    }

    static BadBatchException refusal(Runnable reading) {
        BadBatchException refusal = catchThrowableOfType(BadBatchException.class, reading::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }
}
