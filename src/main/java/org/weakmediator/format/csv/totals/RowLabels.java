package org.weakmediator.format.csv.totals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.csv.cell.Column;
import org.weakmediator.format.csv.cell.CsvRows;
import org.weakmediator.format.csv.cell.LooseNames;

/**
 * Judges whether a row's label sets it apart from the players above it, as a total's would. The label is the
 * {@code ref} cell, or else a note in column A.
 */
public final class RowLabels {
    // The features that a label may have, as bits.
    private static final int FILLED = 1;
    private static final int DIGIT = 2;
    private static final int ADDRESS = 4;
    private static final int ONE_LETTER = 8;
    private static final int LOWER_CASE = 16;
    private static final int LATIN = 32;
    private static final int NO_COLON = 64;

    private static final int SERIES = DIGIT | ADDRESS | ONE_LETTER;
    private static final int LAST_LATIN = 0x24F;

    /** How a row's label compares with those of the players above it. */
    enum Label {
        /** A word for a total or an average, and nothing else. */
        TOTAL,
        /** Has a word for a total among other text. */
        HINT,
        /** Empty, where every player has a label. */
        BLANK,
        /** Lacks a feature that every player's has, is the first to follow an empty row, or is a word like Suma. */
        ODD,
        /** Differs from every player's only by a capital or by its script, as a footer's may and a name too. */
        UNUSUAL_NAME,
        /** Numbered, lettered or an email address, like every player's. */
        IN_SERIES,
        /** Any other text. */
        NAME,
        /** Empty, like some player's. */
        NONE;

        boolean standsOut() {
            return this == TOTAL || this == HINT || this == BLANK || this == ODD || this == UNUSUAL_NAME;
        }
    }

    private final List<Column> columns;
    private final LooseNames<String> actions;
    private final int column;
    /** The features that every player's label has had so far, or -1 before the first. */
    private int shared = -1;

    private String previous = "";

    /** What every player's label has before its first digit, such as "Flat ". Null once two have differed. */
    private @Nullable String stem;

    public RowLabels(List<Column> columns, LooseNames<String> actions) {
        this.columns = columns;
        this.actions = actions;
        int ref = columns.indexOf(Column.of(Column.Role.REF, "ref"));
        column = ref < 0 && columns.get(0).role() == Column.Role.NOTE ? 0 : ref;
    }

    /**
     * Classifies a row's label. It never returns {@link Label#HINT}, which costs more to find: see {@link #byWords}.
     */
    Label of(CsvRows.Row row, boolean afterFirstGap) {
        String text = text(row);
        if (isTotal(text) || (text.isEmpty() && isTotal(leadingNote(row)) && (shared & FILLED) != 0 && column >= 0)) {
            return Label.TOTAL;
        }
        int features = features(text);
        int lacking = shared < 0 ? 0 : shared & ~features;
        if (text.isEmpty()) {
            return (lacking & FILLED) != 0 ? Label.BLANK : afterFirstGap ? Label.ODD : Label.NONE;
        }
        if ((features & ADDRESS) != 0 || (shared >= 0 && lacking == 0 && (shared & SERIES) != 0 && hasStem(text))) {
            return Label.IN_SERIES;
        }
        if (lacking != 0 && (lacking & ~(LOWER_CASE | LATIN)) == 0 && !afterFirstGap) {
            return Label.UNUSUAL_NAME;
        }
        // Spreadsheets and people give a footer's label a capital, where its script has them.
        boolean plain = (features & LOWER_CASE) != 0 && (lacking & (LATIN | NO_COLON)) == 0;
        return (lacking != 0 && !plain) || afterFirstGap ? Label.ODD : Label.NAME;
    }

    /** The same label, or one that stands out more if it has a word for a total that the last player's lacks. */
    Label byWords(CsvRows.Row row, Label label) {
        String text = text(row).isEmpty() ? leadingNote(row) : text(row);
        if (TotalWords.occurIn(text) && !TotalWords.occurIn(previous)) {
            return Label.HINT;
        }
        boolean named = label == Label.NAME || label == Label.UNUSUAL_NAME;
        return named && TotalWords.mayOccurIn(text) && !TotalWords.mayOccurIn(previous) ? Label.ODD : label;
    }

    /** Whether the label is Min or Max, which are people's names too. */
    boolean namesAnExtreme(CsvRows.Row row) {
        String text = text(row);
        return text.length() <= "max.:".length() && TotalWords.isExtreme(text);
    }

    /** Whether the row starts with one of the few words that make a last row a footer, whatever its numbers. */
    boolean startsAsFooter(CsvRows.Row row) {
        String first = row.cells().get(row.firstFilled());
        return TotalWords.isFooter(first) && actions.find(first).isEmpty();
    }

    /** Whether the row has a word for a total where a number, a flag or an action belongs. */
    boolean startsWithStrayTotal(CsvRows.Row row) {
        int first = row.firstFilled();
        return first != column
                && first < columns.size()
                && columns.get(first).role() != Column.Role.NOTE
                && isTotal(row.cells().get(first));
    }

    /** Notes the row's label as a player's, for later labels to be compared with. */
    void learn(CsvRows.Row row) {
        previous = text(row);
        if (shared < 0) {
            stem = previous.substring(0, Math.max(0, firstDigit(previous)));
        } else if (!hasStem(previous)) {
            stem = null;
        }
        shared &= features(previous);
    }

    private boolean hasStem(String text) {
        return stem == null || (Math.max(0, firstDigit(text)) == stem.length() && text.startsWith(stem));
    }

    private static int firstDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return i;
            }
        }
        return -1;
    }

    private boolean isTotal(String text) {
        return !text.isEmpty() && TotalWords.isOne(text) && actions.find(text).isEmpty();
    }

    private String text(CsvRows.Row row) {
        return column < 0 ? "" : row.cells().get(column);
    }

    private String leadingNote(CsvRows.Row row) {
        int first = row.firstFilled();
        return columns.get(first).role() == Column.Role.NOTE ? row.cells().get(first) : "";
    }

    private static int features(String text) {
        if (text.isEmpty()) {
            return 0;
        }
        int first = text.codePointAt(0);
        int features = FILLED
                | (text.length() == 1 && first <= LAST_LATIN && Character.isLetter(first) ? ONE_LETTER : 0)
                | (Character.isLowerCase(first) ? LOWER_CASE : 0)
                | (first <= LAST_LATIN ? LATIN : 0)
                | (text.endsWith(":") ? 0 : NO_COLON);
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            features |= next == '@' ? ADDRESS : next >= '0' && next <= '9' ? DIGIT : 0;
        }
        return features;
    }
}
