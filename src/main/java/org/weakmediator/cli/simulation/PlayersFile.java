package org.weakmediator.cli.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.CommandException;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.format.BatchReader;
import org.weakmediator.format.csv.SuggestionsCsv;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.SessionGame;

/**
 * A file of players' reports, in CSV or NDJSON, read into memory as a crowd.
 *
 * @param refs the label of each row of the crowd that came from the file, or null where a row has none
 * @param warnings what the user should know about how the file was read
 */
public record PlayersFile(Crowd crowd, List<@Nullable String> refs, List<String> warnings) {
    private static final int SNIFFED_BYTES = 1024;

    /**
     * Reads a batch, telling NDJSON from CSV by its first visible characters, whatever the file is called.
     *
     * @param in must support {@code mark}
     */
    public static PlayersFile read(InputStream in, @Nullable Charset charset, SessionGame game) throws IOException {
        in.mark(SNIFFED_BYTES);
        String start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1).replaceAll("[^!-~]", "");
        in.reset();
        BatchFormat format = start.startsWith("{") || start.startsWith("[{") ? BatchFormat.NDJSON : BatchFormat.CSV;
        Crowd.Builder crowd = Crowd.builder(game);
        List<@Nullable String> refs = new ArrayList<>();
        List<String> warnings = BatchReader.read(in, format, charset, game, (ref, type, count) -> {
            if (count > game.seats() - crowd.seatsTaken()) {
                throw CommandException.badInput(
                        "session-full",
                        "it has more players than the session's " + TextFormat.number(game.seats())
                                + " seats; raise seats.");
            }
            crowd.add(type, count);
            refs.add(ref);
        });
        return new PlayersFile(crowd.build(), refs, warnings);
    }

    public int seatsTaken() {
        return crowd.firstSeat(refs.size() - 1) + crowd.count(refs.size() - 1);
    }

    /** The same reports, as a crowd of a game that has seats for them all. */
    Crowd seatedIn(SessionGame game) {
        Crowd.Builder seated = Crowd.builder(game);
        IntStream.range(0, refs.size()).forEach(row -> seated.add(crowd.type(row), crowd.count(row)));
        return seated.build();
    }

    public int optedOut() {
        return IntStream.range(0, refs.size())
                .filter(row -> !crowd.reported(row))
                .map(crowd::count)
                .sum();
    }

    public void writeSuggestions(Profile profile, boolean byteOrderMark, Writer out) throws IOException {
        if (byteOrderMark) {
            out.write('\uFEFF');
        }
        SuggestionsCsv csv = new SuggestionsCsv(out, false);
        for (int row = 0; row < refs.size(); row++) {
            for (int seat = crowd.firstSeat(row); seat < crowd.firstSeat(row) + crowd.count(row); seat++) {
                csv.write(refs.get(row), seat, crowd.reported(row) ? profile.action(seat) : null, null);
            }
        }
    }
}
