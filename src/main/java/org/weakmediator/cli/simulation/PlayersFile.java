package org.weakmediator.cli.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.CommandException;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.format.csv.SuggestionsCsv;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.simulation.Players;
import org.weakmediator.simulation.TooManyPlayersException;

/**
 * A file of players' reports, read into memory with its labels, which go with the suggestions that are written for it.
 *
 * @param refs the label of each row that came from the file, or null where a row has none
 */
public record PlayersFile(Players players, List<@Nullable String> refs) {
    /**
     * Reads a batch in CSV or NDJSON, whatever the file is called.
     *
     * @param in must support {@code mark}
     */
    public static PlayersFile read(InputStream in, @Nullable Charset charset, SessionGame game) throws IOException {
        List<@Nullable String> refs = new ArrayList<>();
        try {
            return new PlayersFile(Players.read(in, charset, game, (ref, type, count) -> refs.add(ref)), refs);
        } catch (TooManyPlayersException full) {
            throw CommandException.badInput(
                    "session-full",
                    "it has more players than the session's " + TextFormat.number(game.seats())
                            + " seats; raise seats.");
        }
    }

    public void writeSuggestions(Profile profile, boolean byteOrderMark, Writer out) throws IOException {
        if (byteOrderMark) {
            out.write('\uFEFF');
        }
        Crowd crowd = players.crowd();
        SuggestionsCsv csv = new SuggestionsCsv(out, false);
        for (int row = 0; row < refs.size(); row++) {
            for (int seat = crowd.firstSeat(row); seat < crowd.firstSeat(row) + crowd.count(row); seat++) {
                csv.write(refs.get(row), seat, crowd.reported(row) ? profile.action(seat) : null, null);
            }
        }
    }
}
