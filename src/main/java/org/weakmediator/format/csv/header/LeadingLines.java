package org.weakmediator.format.csv.header;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.weakmediator.format.csv.cell.CsvRows;
import org.weakmediator.format.csv.cell.LooseNames;
import org.weakmediator.format.input.BatchBytes;

/**
 * Holds a CSV file's first lines while its header is looked for, and then serves as the reader of everything after the
 * header.
 */
final class LeadingLines extends Reader {
    private static final int LINES_SEARCHED = 40;
    private static final int CHARACTERS_SEARCHED = 1 << 18;

    /**
     * The most lines that are held. It goes past those searched, for a header whose quoted names go on, and for the
     * first rows below it.
     */
    private static final int MOST_LINES = 2000;

    private static final int LINES_BELOW = 5;

    private final BufferedReader rest;
    private final StringBuilder text = new StringBuilder();
    private final List<Integer> starts = new ArrayList<>(List.of(0));
    private boolean inQuotes;
    private int position;

    LeadingLines(Reader source, BatchBytes bytes) {
        rest = new BufferedReader(source);
        try {
            int wanted = LINES_SEARCHED + LINES_BELOW;
            while (lines() < wanted && text.length() < CHARACTERS_SEARCHED && readLine()) {
                bytes.finishedLine(lines());
                wanted = inQuotes ? Math.min(MOST_LINES, Math.max(wanted, lines() + 1 + LINES_BELOW)) : wanted;
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The number of lines on which a header may start. */
    int linesSearched() {
        return Math.min(lines(), LINES_SEARCHED);
    }

    boolean isBlank() {
        return text.chars().allMatch(c -> LooseNames.isSpace(c) || c == ',' || c == ';');
    }

    String line(int line) {
        return text.substring(starts.get(line), starts.get(line + 1) - 1);
    }

    /** The cells of one line, or none when its quotes do not pair up. */
    List<String> cellsOfLine(int line, char separator) {
        return CsvRows.first(line(line), separator).cells();
    }

    /** The row that starts on a line, which a quoted cell may carry over further lines. It has no number. */
    CsvRows.Row rowAt(int line, char separator) {
        CsvRows.Row row = CsvRows.first(line(line), separator);
        return row.cells().isEmpty() && line(line).indexOf('"') >= 0
                ? CsvRows.first(text.substring(starts.get(line)), separator)
                : row;
    }

    /** The cells of the first few rows from a line on that are not empty. */
    List<List<String>> rowsFrom(int first, char separator) {
        List<List<String>> rows = new ArrayList<>();
        for (int line = first; line < Math.min(lines(), first + LINES_SEARCHED) && rows.size() < LINES_BELOW; ) {
            CsvRows.Row row = rowAt(line, separator);
            if (!row.isEmpty()) {
                rows.add(row.cells());
            }
            line += row.lines();
        }
        return rows;
    }

    /** The number that a spreadsheet gives the row on a line. */
    long rowNumber(int line, char separator) {
        long number = 1;
        for (int above = 0; above < line; number++) {
            int next = above + rowAt(above, separator).lines();
            above = next <= line ? next : above + 1;
        }
        return number;
    }

    /** Makes reading start at this line, counted from 0. */
    void resumeAt(int line) {
        position = starts.get(line);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (position == text.length()) {
            return rest.read(into, offset, length);
        }
        int count = Math.min(length, text.length() - position);
        text.getChars(position, position + count, into, offset);
        position += count;
        return count;
    }

    @Override
    public void close() {
        // The stream is the caller's.
    }

    private int lines() {
        return starts.size() - 1;
    }

    private boolean readLine() throws IOException {
        String line = rest.readLine();
        if (line != null) {
            starts.add(text.append(line).append('\n').length());
            inQuotes ^= line.chars().filter(c -> c == '"').count() % 2 == 1;
        }
        return line != null;
    }
}
