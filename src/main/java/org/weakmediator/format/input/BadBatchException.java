package org.weakmediator.format.input;

import org.weakmediator.game.InvalidInputException;

/**
 * Thrown for a batch that cannot be taken. The message names the place and the remedy, and never repeats a private
 * value.
 */
public final class BadBatchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final long line;
    private final String field;

    private BadBatchException(String code, long line, String field, String message) {
        super(message, null, false, false);
        this.code = code;
        this.line = line;
        this.field = field;
    }

    public static BadBatchException empty() {
        return new BadBatchException("empty-batch", 0, "", "The batch has no players; send a line or a row for each.");
    }

    /** A fault in the file's form, not in a field. Line 0 stands for the whole file. */
    public static BadBatchException malformed(BatchFormat format, long line, String sentence) {
        String code = format == BatchFormat.CSV ? "malformed-csv" : "malformed-json";
        return new BadBatchException(code, line, "", place(format, line) + sentence);
    }

    static BadBatchException tooLong(BatchFormat format, long line, int megabytes) {
        return tooLarge(
                format, line, "it runs past " + megabytes + " MB; look for a quote or a bracket that is not closed.");
    }

    public static BadBatchException tooLarge(BatchFormat format, long line, String sentence) {
        return new BadBatchException("too-large", line, "", place(format, line) + sentence);
    }

    public static BadBatchException inLine(long line, InvalidInputException cause) {
        return new BadBatchException(cause.code(), line, cause.field(), "Line " + line + ": " + cause.getMessage());
    }

    /**
     * A fault in a row of a CSV file.
     *
     * @param column counts from 0, and is negative where the file has no column for the field
     */
    public static BadBatchException inCell(String code, long row, int column, String field, String sentence) {
        String place = "Row " + row + (column < 0 ? "" : ", column " + letters(column));
        return new BadBatchException(code, row, field, place + ": " + sentence);
    }

    /**
     * The API's error code: one of {@code malformed-json}, {@code malformed-csv}, {@code empty-batch},
     * {@code too-large}, {@code invalid-field} and {@code outside-limits}.
     */
    public String code() {
        return code;
    }

    /** The line, or the row as a spreadsheet numbers it, from 1; 0 for the whole file. */
    public long line() {
        return line;
    }

    /** The field at fault: a path such as {@code type.values.car}, or a column's name. Empty where no one field is. */
    public String field() {
        return field;
    }

    private static String place(BatchFormat format, long line) {
        return line == 0 ? "" : (format == BatchFormat.CSV ? "Row " : "Line ") + line + ": ";
    }

    /** A column as a spreadsheet names it, counting from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
