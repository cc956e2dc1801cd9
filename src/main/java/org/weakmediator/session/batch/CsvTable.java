package org.weakmediator.session.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CSV file's table, found below whatever title it has: its separator, its columns and the rows that follow. */
record CsvTable(char separator, List<Column> columns, CsvRows rows) {
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("\"?sep=([^\"\\p{Alnum}])\"?[,;\\s]*", Pattern.CASE_INSENSITIVE);
    private static final int LINES_SEARCHED = 40;
    private static final int CHARACTERS_SEARCHED = 1 << 18;

    // A lone column takes the first, so that its commas can be decimal marks.
    private static final String SEPARATORS = "\t,;|";

    private record Candidate(int line, char separator, List<String> cells, long score) {}

    static CsvTable find(Reader text, BatchBytes bytes, Columns known) {
        Head head = new Head(text, bytes);
        List<String> lines = head.lines;
        if (lines.stream()
                .allMatch(line -> line.chars().allMatch(c -> LooseNames.isSpace(c) || c == ',' || c == ';'))) {
            throw BadBatchException.empty();
        }
        Matcher declared = SEPARATOR_LINE.matcher(lines.get(0));
        String separators = declared.matches() ? declared.group(1) : SEPARATORS;
        Candidate header = bestHeader(lines, separators, known);
        List<Column> columns = CsvHeader.read(new CsvRows.Row(header.line() + 1, header.cells()), known);
        for (int line = 0; line < header.line(); line++) {
            refusePlayerAbove(line + 1, CsvRows.split(lines.get(line), header.separator()), columns);
        }
        head.resumeAfter(header.line());
        return new CsvTable(header.separator(), columns, new CsvRows(head, header.separator(), header.line() + 1L));
    }

    /** The header is the first line with the most known names. */
    private static Candidate bestHeader(List<String> lines, String separators, Columns known) {
        Candidate best = null;
        for (int line = 0; line < lines.size(); line++) {
            for (int i = 0; i < separators.length(); i++) {
                List<String> cells = CsvRows.split(lines.get(line), separators.charAt(i));
                long score = score(cells, known);
                if (score > (best == null ? 0 : best.score())) {
                    best = new Candidate(line, separators.charAt(i), cells, score);
                }
            }
            // Rows can name actions too, so a line of several names and nothing else, or a lone "allowed", ends the
            // search.
            if (best != null
                    && best.score() == best.cells().size()
                    && (best.score() > 1 || best.cells().get(0).equalsIgnoreCase("allowed"))) {
                break;
            }
        }
        if (best == null) {
            throw BadBatchException.malformed(
                    Batches.Format.CSV,
                    1,
                    "the file has no header; start it with a row of column names: " + known.describe() + ".");
        }
        return best;
    }

    /** A line that holds a number is somebody's row, and its cells must not be quoted in an error as column names. */
    private static long score(List<String> cells, Columns known) {
        long score = 0;
        for (String cell : cells) {
            if (!cell.isEmpty() && !known.find(cell).isEmpty()) {
                score++;
            } else if (CellNumbers.looksLikeOne(cell)) {
                return 0;
            }
        }
        boolean misspeltGroup =
                score == 0 && cells.stream().anyMatch(cell -> cell.matches("(?i)(values|beliefs)\\.[^,;\t]*"));
        return misspeltGroup ? 1 : score;
    }

    private static void refusePlayerAbove(int row, List<String> cells, List<Column> columns) {
        for (int i = 0; i < cells.size() && i < columns.size(); i++) {
            Column column = columns.get(i);
            boolean fits = column.holdsNumbers()
                    ? CellNumbers.looksLikeOne(cells.get(i))
                    : column.role() == Column.Role.OPT_OUT && CellFlags.isYes(cells.get(i));
            if (fits) {
                throw BadBatchException.inCell(
                        "malformed-csv",
                        row,
                        i,
                        column.name(),
                        "this row is above the header, yet it could be a player; move it below the header or delete it.");
            }
        }
    }

    /** The file's first lines, and then a reader of everything after one of them. */
    private static final class Head extends Reader {
        final List<String> lines = new ArrayList<>();
        private final BufferedReader rest;
        private final StringBuilder text = new StringBuilder();
        private final List<Integer> ends = new ArrayList<>();
        private int position;

        Head(Reader source, BatchBytes bytes) {
            rest = new BufferedReader(source);
            try {
                while (lines.size() < LINES_SEARCHED && text.length() < CHARACTERS_SEARCHED && readLine()) {
                    bytes.finishedLine(lines.size());
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        void resumeAfter(int line) {
            position = ends.get(line);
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

        private boolean readLine() throws IOException {
            String line = rest.readLine();
            if (line != null) {
                lines.add(line);
                ends.add(text.append(line).append('\n').length());
            }
            return line != null;
        }
    }
}
