package org.weakmediator.format.csv.header;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.csv.cell.CellNumbers;
import org.weakmediator.format.csv.cell.Column;
import org.weakmediator.format.csv.cell.Columns;
import org.weakmediator.format.csv.cell.CsvRows;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchFormat;

/** Finds the header among a file's first lines: the first with the most known names, unless it is a player's row. */
final class HeaderSearch {
    private final LeadingLines leading;
    private final String separators;
    private final Columns known;
    private final HeaderEvidence evidence;

    /**
     * A row that may be the header, as it splits under one separator.
     *
     * @param line the line that it starts on, from 0
     * @param score the number of known names
     * @param readable whether every name is known or starts with {@code #}
     * @param proven whether it is surely no player's row, so that an error may quote it
     */
    record Candidate(int line, char separator, CsvRows.Row row, long score, boolean readable, boolean proven) {
        /** Whether it could head a table: it is readable and has several names. One name alone may be a title. */
        boolean isTable() {
            return readable && row.filled() > 1;
        }
    }

    HeaderSearch(LeadingLines leading, String separators, Columns known) {
        this.leading = leading;
        this.separators = separators;
        this.known = known;
        this.evidence = new HeaderEvidence(known);
    }

    /**
     * The header, or else a row that seems meant as one, whose unknown names are then refused. Refuses the file if it
     * has neither.
     */
    Candidate find() {
        Candidate best = byKnownNames();
        if (best != null && (best.proven() || (best.readable() && !namesActionsBelow(best)))) {
            return best;
        }
        Candidate widest = byShape();
        if (widest != null && widest.proven()) {
            return widest;
        }
        if (best != null && !best.readable() && (widest == null || best.line() <= widest.line())) {
            return best;
        }
        throw BadBatchException.malformed(
                BatchFormat.CSV,
                1,
                "the file has no header with this game's column names; start it with a row of them: " + known.describe()
                        + ".");
    }

    private @Nullable Candidate byKnownNames() {
        Candidate best = null;
        for (int line = 0; line < leading.linesSearched() && (best == null || !endsSearch(best)); line++) {
            if (best != null && best.isTable() && fitsBelow(best, leading.rowAt(line, best.separator()))) {
                continue;
            }
            for (int i = 0; i < separators.length(); i++) {
                char separator = separators.charAt(i);
                CsvRows.Row row = leading.rowAt(line, separator);
                if (score(row.cells()) > (best == null ? 0 : best.score())) {
                    Candidate next = candidate(line, separator, row);
                    // Players name actions too, in allowed and in notes, and may name more than the header does.
                    if (best == null || next.proven() || !(best.proven() || best.isTable())) {
                        best = next;
                    }
                }
            }
        }
        return best;
    }

    /** The first of the fullest rows, under the separator that splits the most rows alike. */
    private @Nullable Candidate byShape() {
        Candidate best = null;
        long bestRank = -1;
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            int fullest = 0;
            long most = 0;
            for (int line = 0; line < leading.linesSearched(); ) {
                CsvRows.Row row = leading.rowAt(line, separator);
                if (row.filled() > most) {
                    fullest = line;
                    most = row.filled();
                }
                line += row.lines();
            }
            CsvRows.Row row = leading.rowAt(fullest, separator);
            long alike = leading.rowsFrom(fullest + row.lines(), separator).stream()
                    .filter(cells -> cells.size() == row.cells().size())
                    .count();
            long rank = most > 1 ? (alike + 1) << 32 | most : 0;
            if (most > 0 && rank > bestRank) {
                best = candidate(fullest, separator, row);
                bestRank = rank;
            }
        }
        return best == null || best.readable() ? null : best;
    }

    private Candidate candidate(int line, char separator, CsvRows.Row row) {
        List<String> cells = row.cells();
        boolean readable = cells.stream()
                .allMatch(cell -> cell.isEmpty()
                        || cell.startsWith("#")
                        || !known.find(cell).isEmpty());
        boolean proven = evidence.prove(cells, leading.rowsFrom(line + row.lines(), separator));
        return new Candidate(line, separator, row, score(cells), readable, proven);
    }

    private static boolean endsSearch(Candidate best) {
        List<String> cells = best.row().cells();
        return best.score() == cells.size() && (best.score() > 1 || cells.get(0).equalsIgnoreCase("allowed"));
    }

    /** Whether a row has known names only where a player's may: in her ref, her allowed actions and her notes. */
    private boolean fitsBelow(Candidate header, CsvRows.Row row) {
        List<String> names = header.row().cells();
        for (int i = 0; i < row.cells().size(); i++) {
            if (!known.find(row.cells().get(i)).isEmpty()
                    && (i >= names.size()
                            || names.get(i).isEmpty()
                            || !known.find(names.get(i)).stream().allMatch(Column::holdsText))) {
                return false;
            }
        }
        return row.cells().size() > 1;
    }

    /**
     * Whether one of the row's bare names, such as an action's, has another below it. That is a column of players'
     * choices, in a file that has lost its header.
     */
    private boolean namesActionsBelow(Candidate header) {
        List<String> names = header.row().cells();
        for (List<String> cells : leading.rowsFrom(header.line() + header.row().lines(), header.separator())) {
            for (int i = 0; i < Math.min(names.size(), cells.size()); i++) {
                if (known.findFull(names.get(i)).isEmpty()
                        && !known.findBare(names.get(i)).isEmpty()
                        && !known.findBare(cells.get(i)).isEmpty()
                        && !CellNumbers.looksLikeOne(cells.get(i))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How many known names a row has. It is 0 if the row holds a number, since that is a player's row. */
    private long score(List<String> cells) {
        long score = 0;
        for (String cell : cells) {
            if (!cell.isEmpty() && !known.find(cell).isEmpty()) {
                score++;
            } else if (CellNumbers.looksLikeOne(cell)) {
                return 0;
            }
        }
        return score == 0 && cells.stream().anyMatch(HeaderEvidence::namesAGroup) ? 1 : score;
    }
}
