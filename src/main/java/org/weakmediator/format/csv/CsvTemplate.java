package org.weakmediator.format.csv;

import java.util.stream.Collectors;
import org.weakmediator.format.csv.cell.Columns;
import org.weakmediator.game.spi.SessionGame;

/**
 * Writes the template of a game's CSV batch: a header to fill in with a spreadsheet. It has no sample row, which could
 * be sent as a player by mistake.
 */
public final class CsvTemplate {
    /**
     * The most actions for which the template has value columns. Past this, a sender is better off adding the few that
     * she needs.
     */
    private static final int MOST_VALUE_COLUMNS = 1000;

    private CsvTemplate() {}

    public static String of(SessionGame game) {
        boolean withValues = game.actions().size() <= MOST_VALUE_COLUMNS;
        String header = new Columns(game)
                .all().stream()
                        .filter(column -> column.path().size() <= 2)
                        .filter(column -> withValues || !column.path().get(0).equals("values"))
                        .map(column -> CsvEscaping.of(column.name()))
                        .collect(Collectors.joining(",", "", "\r\n"));
        // Without the mark, Excel takes UTF-8 for the local code page.
        return header.chars().allMatch(c -> c < 0x80) ? header : '\uFEFF' + header;
    }
}
