package org.weakmediator.format.csv.cell;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.input.BatchWarnings;
import org.weakmediator.game.InvalidInputException;

/**
 * Reads the numbers in one CSV file, and works out whether its decimal mark is a point or a comma.
 *
 * <p>Most numbers show that for themselves, as 1,5 and 1.234,5 do. A number like 1,234 does not, and is read as the
 * file's other numbers are, or else as its separator implies, or else refused. {@link AssumedDecimals} checks what the
 * separator implied.
 */
public final class CellNumbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d+([.,])?\\d*|([.,])\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d*)?");
    private static final int LONGEST = 64;
    private static final char NONE = 0;

    private final char usualMark;
    private final AssumedDecimals assumed;
    private boolean sawPoint;
    private boolean sawComma;
    private char assumedMark = NONE;
    private long assumedInRow;

    /**
     * A number that was read from a cell.
     *
     * @param decimals the number of digits written after the decimal mark, which says how it may have been rounded
     */
    public record Reading(double value, int decimals) {}

    public CellNumbers(char separator, AssumedDecimals assumed) {
        this.assumed = assumed;
        usualMark = separator == ';' ? ',' : '.';
    }

    /** Whether the cell reads as a number, with either decimal mark. */
    public static boolean looksLikeOne(String cell) {
        String text = tidy(cell);
        return PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches();
    }

    /** Notes which decimal mark the cell shows, if it shows one. */
    public void observe(String cell) {
        String text = tidy(cell);
        if (!EITHER_WAY.matcher(text).matches()) {
            readUnambiguous(text);
        }
    }

    /**
     * Reads a cell's number, or refuses the cell.
     *
     * @param index the column's place in the header
     */
    public Reading read(String cell, Column column, long row, int index) {
        int simple = simpleDecimals(cell);
        if (simple >= 0) {
            double value = Double.parseDouble(cell);
            if (simple == 0) {
                assumed.noteWhole(column, value);
            }
            sawPoint |= simple > 0;
            refuseSecondMark(column);
            return new Reading(value, simple);
        }
        boolean percent = !isTooLong(cell)
                && Normalizer.normalize(cell, Normalizer.Form.NFKC).endsWith("%");
        if (percent && !column.path().get(0).equals("beliefs")) {
            throw InvalidInputException.invalid(column.name(), "must be a number without a percent sign");
        }
        String text = tidy(cell);
        Matcher eitherWay = EITHER_WAY.matcher(text);
        boolean ambiguous = eitherWay.matches();
        String plain = ambiguous ? decide(text, eitherWay.group(1).charAt(0), column, row) : readUnambiguous(text);
        if (plain == null) {
            throw InvalidInputException.invalid(column.name(), "must be a number or empty, with no unit or other text");
        }
        refuseSecondMark(column);
        // Shifting the text, not dividing, makes 57% exactly 0.57.
        boolean shift = percent && !hasExponent(plain);
        double value = Double.parseDouble(shift ? plain + "e-2" : plain) / (percent && !shift ? 100 : 1);
        int decimals = decimals(plain);
        if (decimals == 0) {
            assumed.noteWhole(column, value);
        } else if (ambiguous && !sawPoint && !sawComma) {
            assumed.noteAssumed(column, value, plain.endsWith("0"), row, index);
        }
        return new Reading(value, decimals + (percent ? 2 : 0));
    }

    /**
     * Checks the numbers whose decimal mark was only assumed. Call it after the last row, since any number may settle
     * the mark.
     */
    public void finish(BatchWarnings warnings) {
        if (!sawPoint && !sawComma) {
            assumed.judge(usualMark, warnings);
        }
    }

    static String ambiguity(char mark) {
        return "is ambiguous: its " + (mark == '.' ? "point" : "comma")
                + " could be a decimal mark or a thousands separator; remove the separator, or add a 0 after the decimals";
    }

    private void refuseSecondMark(Column column) {
        if (assumedMark == '.' ? sawComma : assumedMark == ',' && sawPoint) {
            throw InvalidInputException.invalid(
                    column.name(),
                    "has another decimal mark than the file had so far, which makes row " + assumedInRow
                            + " ambiguous; use one decimal mark and no thousands separators");
        }
    }

    /** The decimals of a number like -12 or 12.5, which needs none of the patterns. It is -1 for any other cell. */
    private static int simpleDecimals(String cell) {
        int first = cell.startsWith("-") ? 1 : 0;
        int point = cell.indexOf('.');
        for (int i = first; i < cell.length(); i++) {
            if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return -1;
            }
        }
        int decimals = point < 0 ? 0 : cell.length() - point - 1;
        boolean unusual = cell.length() == first || cell.length() > LONGEST || cell.endsWith(".") || decimals == 3;
        return unusual ? -1 : decimals;
    }

    private static boolean isTooLong(String cell) {
        return cell.codePointCount(0, cell.length()) > LONGEST;
    }

    private static boolean hasExponent(String plain) {
        return plain.indexOf('e') >= 0 || plain.indexOf('E') >= 0;
    }

    private static int decimals(String plain) {
        if (hasExponent(plain)) {
            double value = Double.parseDouble(plain);
            return Double.isFinite(value)
                    ? Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale())
                    : 0;
        }
        int point = plain.indexOf('.');
        return point < 0 ? 0 : plain.length() - point - 1;
    }

    /** Rewrites a number like 1,234 in Java's form, with its mark read as decimal or as thousands, or refuses it. */
    private String decide(String text, char mark, Column column, long row) {
        char decimalMark = sawPoint ? '.' : ',';
        if (sawPoint == sawComma) {
            boolean count = column.role() == Column.Role.COUNT;
            if (count && mark != usualMark && !sawPoint) {
                return text.replace(String.valueOf(mark), "");
            }
            // A count of 1.000 is as likely a thousand as one.
            if (sawPoint || mark != usualMark || count) {
                throw InvalidInputException.invalid(column.name(), ambiguity(mark));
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

    /**
     * The cell with plain digits and spaces, any minus at the front, and no percent sign. Empty if it is too long or
     * has a digit such as a superscript.
     */
    private static String tidy(String cell) {
        if (isTooLong(cell)) {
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
