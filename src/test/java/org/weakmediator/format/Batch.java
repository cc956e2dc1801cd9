package org.weakmediator.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.kinds.GameKinds;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;

/** Reads batches for tests. */
final class Batch {
    static final DescribedGame COMMUTE = game("""
            {"kind": "congestion", "resources": [{"name": "bridge", "cost": 0.01}],
             "actions": [{"name": "car", "uses": {"bridge": 1}}, {"name": "night train"}],
             "limits": {"weight": [1, 5000]}}""");

    static final DescribedGame TRIP = game("""
            {"kind": "congestion", "resources": [{"name": "bridge", "cost": 0.01}], "limits": {"weight": [1, 5000]},
             "actions": [{"name": "bus", "uses": {"bridge": 1}}, {"name": "tram"}, {"name": "walk"}]}""");

    record Taken(List<Line> lines, List<String> warnings) {}

    record Line(String ref, PlayerType type, int count) {}

    private Batch() {}

    static DescribedGame game(String json) {
        return GameKinds.read(Field.of(Json.parse(json), "game"), 100_000);
    }

    /** Reads CSV for {@link #TRIP}, with a backslash for each line end. */
    static Taken trip(String rows) {
        return take(rows.replace('\\', '\n').getBytes(StandardCharsets.UTF_8), BatchReader.Format.CSV, null, TRIP);
    }

    static List<Line> read(byte[] bytes, BatchReader.Format format, Charset declared, DescribedGame game) {
        return take(bytes, format, declared, game).lines();
    }

    static Taken take(byte[] bytes, BatchReader.Format format, Charset declared, DescribedGame game) {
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
        return read(bytes, BatchReader.Format.CSV, null, COMMUTE);
    }

    static List<Line> csv(String text) {
        return csv(text, COMMUTE);
    }

    static List<Line> csv(String text, DescribedGame game) {
        return read(text.getBytes(StandardCharsets.UTF_8), BatchReader.Format.CSV, null, game);
    }

    static List<Line> ndjson(String text) {
        return ndjson(text, COMMUTE);
    }

    static List<Line> ndjson(String text, DescribedGame game) {
        return read(text.getBytes(StandardCharsets.UTF_8), BatchReader.Format.NDJSON, null, game);
    }

    static BadBatchException refusal(Runnable reading) {
        BadBatchException refusal = catchThrowableOfType(BadBatchException.class, reading::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }
}
