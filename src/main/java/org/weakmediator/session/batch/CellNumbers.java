package org.weakmediator.session.batch;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.InvalidInputException;

/**
 * Reads one file's numbers. Most show for themselves whether a mark is decimal, as 1,5 and 1.234,5 do. A number like
 * 1,234 does not, and is read as the file's other numbers are, or else as its separator implies, or else refused.
 */
final class CellNumbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d+([.,])?\\d*|([.,])\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d*)?");
    private static final int LONGEST = 64;
    private static final char NONE = 0;

    private final char usualMark;
    private boolean sawPoint;
    private boolean sawComma;
    private char assumedMark = NONE;
    private long assumedInRow;

    CellNumbers(char separator) {
        usualMark = separator == ';' ? ',' : '.';
    }

    static boolean looksLikeOne(String cell) {
        String text = tidy(cell);
        return PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches();
    }

    /** Notes which decimal mark the cell shows, if it shows one. */
    void observe(String cell) {
        String text = tidy(cell);
        if (!EITHER_WAY.matcher(text).matches()) {
            readUnambiguous(text);
        }
    }

    double read(String cell, Column column, long row) {
        boolean percent = cell.length() <= LONGEST
                && Normalizer.normalize(cell, Normalizer.Form.NFKC).endsWith("%");
        if (percent && !column.path().get(0).equals("beliefs")) {
            throw InvalidInputException.invalid(column.name(), "must be a number without a percent sign");
        }
        String text = tidy(cell);
        Matcher eitherWay = EITHER_WAY.matcher(text);
        String plain =
                eitherWay.matches() ? decide(text, eitherWay.group(1).charAt(0), column, row) : readUnambiguous(text);
        if (plain == null) {
            throw InvalidInputException.invalid(column.name(), "must be a number or empty, with no unit or other text");
        }
        if (assumedMark == '.' ? sawComma : assumedMark == ',' && sawPoint) {
            throw InvalidInputException.invalid(
                    column.name(),
                    "has another decimal mark than the file had so far, which makes row " + assumedInRow
                            + " ambiguous; use one decimal mark and no thousands separators");
        }
        // Shifting the text, not dividing, makes 57% exactly 0.57.
        boolean shift = percent && !plain.contains("e") && !plain.contains("E");
        return Double.parseDouble(shift ? plain + "e-2" : plain) / (percent && !shift ? 100 : 1);
    }

    private String decide(String text, char mark, Column column, long row) {
        char decimalMark = sawPoint ? '.' : ',';
        if (sawPoint == sawComma) {
            boolean count = column.role() == Column.Role.COUNT;
            if (count && mark != usualMark && !sawPoint) {
                return text.replace(String.valueOf(mark), "");
            }
            // A count of 1.000 is as likely a thousand as one.
            if (sawPoint || mark != usualMark || count) {
                throw InvalidInputException.invalid(
                        column.name(),
                        "is ambiguous: its " + (mark == '.' ? "point" : "comma")
                                + " could be a decimal mark or a thousands separator; remove the separator, or add a 0 after the decimals");
            }
            decimalMark = mark;
        }
        if (assumedMark == NONE) {
            assumedMark = decimalMark;
            assumedInRow = row;
        }
        return mark == decimalMark ? text.replace(mark, '.') : text.replace(String.valueOf(mark), "");
    }

    private @Nullable String readUnambiguous(String text) {
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            saw(plain.group(1) != null ? plain.group(1) : plain.group(2));
            return text.replace(',', '.');
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return null;
        }
        String thousands = grouped.group(1);
        saw(thousands.equals(".") ? "," : thousands.equals(",") ? "." : grouped.group(2));
        return text.replace(thousands, "").replace(',', '.');
    }

    private void saw(@Nullable String decimalMark) {
        sawPoint |= ".".equals(decimalMark);
        sawComma |= ",".equals(decimalMark);
    }

    /** Plain digits and spaces, a leading minus, and no percent sign. */
    private static String tidy(String cell) {
        if (cell.length() > LONGEST) {
            return "";
        }
        String text = cell;
        if (cell.chars().anyMatch(c -> c >= 0x80)) {
            // Compatibility forms would also turn a superscript into a digit.
            boolean raised = cell.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
            text = raised
                    ? ""
                    : Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
        }
        if (text.endsWith("%")) {
            text = text.substring(0, text.length() - 1).strip();
        }
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }
}
