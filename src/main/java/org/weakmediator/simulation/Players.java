package org.weakmediator.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.BatchReader;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.format.input.BatchSink;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.spi.SessionGame;

/**
 * A batch of reports, in CSV or NDJSON, read into memory as a crowd.
 *
 * @param rows how many of the crowd's rows came from the batch. Any row after them is the empty seats.
 * @param warnings what the sender should know about how the batch was read
 */
public record Players(Crowd crowd, int rows, List<String> warnings) {
    private static final int SNIFFED_BYTES = 1024;

    /** Reads a batch as {@link #scan} does, and keeps it. The watcher sees each line first. */
    public static Players read(InputStream in, @Nullable Charset charset, SessionGame game, BatchSink watcher)
            throws IOException {
        Crowd.Builder crowd = Crowd.builder(game);
        int[] rows = {0};
        List<String> warnings = scan(in, charset, game, both(watcher, (ref, type, count) -> {
            crowd.add(type, count);
            rows[0]++;
        }));
        return new Players(crowd.build(), rows[0], warnings);
    }

    /**
     * Hands a batch's lines to a sink, and returns its warnings. It tells NDJSON from CSV by the first visible
     * characters.
     *
     * @param in must support {@code mark}
     * @throws TooManyPlayersException at the first line that the game has no seats for
     */
    public static List<String> scan(InputStream in, @Nullable Charset charset, SessionGame game, BatchSink sink)
            throws IOException {
        in.mark(SNIFFED_BYTES);
        String start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1).replaceAll("[^!-~]", "");
        in.reset();
        BatchFormat format = start.startsWith("{") || start.startsWith("[{") ? BatchFormat.NDJSON : BatchFormat.CSV;
        long[] seats = {0};
        BatchSink counter = (ref, type, count) -> {
            seats[0] += count;
            if (seats[0] > game.seats()) {
                throw new TooManyPlayersException();
            }
        };
        return BatchReader.read(in, format, charset, game, both(counter, sink));
    }

    public int seatsTaken() {
        return crowd.firstSeat(rows - 1) + crowd.count(rows - 1);
    }

    public int optedOut() {
        return IntStream.range(0, rows)
                .filter(row -> !crowd.reported(row))
                .map(crowd::count)
                .sum();
    }

    /** The same reports, as a crowd of a game that has seats for them all. */
    Crowd seatedIn(SessionGame game) {
        Crowd.Builder seated = Crowd.builder(game);
        IntStream.range(0, rows).forEach(row -> seated.add(crowd.type(row), crowd.count(row)));
        return seated.build();
    }

    @Override
    public String toString() {
        return "Players[private]";
    }

    private static BatchSink both(BatchSink first, BatchSink second) {
        return new BatchSink() {
            @Override
            public void accept(@Nullable String ref, @Nullable PlayerType type, int count) {
                first.accept(ref, type, count);
                second.accept(ref, type, count);
            }

            @Override
            public void lineHas(long bytes) {
                first.lineHas(bytes);
                second.lineHas(bytes);
            }
        };
    }
}
