package org.weakmediator.format.csv.cell;

import java.util.Locale;
import java.util.Set;
import org.weakmediator.game.InvalidInputException;

/** Reads a CSV cell as yes or no, as people type those and as spreadsheets in several languages write them. */
public final class CellFlags {
    private static final Set<String> YES = Set.of(
            "true",
            "t",
            "yes",
            "y",
            "1",
            "1.0",
            "x",
            "wahr",
            "vrai",
            "verdadero",
            "verdadeiro",
            "vero",
            "waar",
            "sant",
            "sann",
            "ja",
            "oui");
    private static final Set<String> NO = Set.of(
            "false", "f", "no", "n", "0", "0.0", "falsch", "faux", "falso", "onwaar", "falskt", "usann", "nein", "non");

    private CellFlags() {}

    public static boolean isYes(String cell) {
        return YES.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean read(String cell, String field) {
        if (!isYes(cell) && !NO.contains(cell.toLowerCase(Locale.ROOT))) {
            throw InvalidInputException.invalid(field, "must be true, false or empty");
        }
        return isYes(cell);
    }
}
