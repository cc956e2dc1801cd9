package org.weakmediator.format.csv;

import org.jspecify.annotations.Nullable;
import org.weakmediator.format.csv.cell.LooseNames;

/** Writes text as a CSV cell that a spreadsheet shows as text. */
final class CsvEscaping {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";

    private CsvEscaping() {}

    static String of(@Nullable String text) {
        if (text == null || text.isEmpty()) {
            return "";
        }
        String cell = startsLikeFormula(text) ? "'" + text : text;
        // Semicolons and tabs are quoted too: a spreadsheet may split at them, and what follows could be a formula.
        for (int i = 0; i < cell.length(); i++) {
            char next = cell.charAt(i);
            if (next == '"'
                    || next == ','
                    || next == ';'
                    || next < ' '
                    || (next == ' ' && (i == 0 || i == cell.length() - 1))) {
                return '"' + cell.replace("\"", "\"\"") + '"';
            }
        }
        return cell;
    }

    private static boolean startsLikeFormula(String text) {
        String visible = LooseNames.trim(text);
        return text.charAt(0) < ' ' || (!visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0);
    }
}
