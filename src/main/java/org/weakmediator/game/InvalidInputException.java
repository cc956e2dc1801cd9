package org.weakmediator.game;

/**
 * Thrown for input that is malformed, wrong in itself or outside a game's limits. The message names the field and the
 * remedy, and never repeats a private value. It has no stack trace.
 */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final String field;

    private InvalidInputException(String code, String field, String message) {
        super(message, null, false, false);
        this.code = code;
        this.field = field;
    }

    /**
     * An {@code invalid-field} error, for a field that is missing, unknown or wrong in itself.
     *
     * @param field the field's path, or empty for the whole body
     * @param complaint continues a sentence that starts with that path, with no full stop: "must be an object"
     */
    public static InvalidInputException invalid(String field, String complaint) {
        return new InvalidInputException("invalid-field", field, sentence(field, complaint));
    }

    /** Like {@link #invalid}, but an {@code outside-limits} error: a type's field breaks the game's limits. */
    public static InvalidInputException outsideLimits(String field, String complaint) {
        return new InvalidInputException("outside-limits", field, sentence(field, complaint));
    }

    /** A {@code malformed-json} error, for input that cannot be parsed. The message is a whole sentence. */
    public static InvalidInputException malformed(String message) {
        return new InvalidInputException("malformed-json", "", message);
    }

    /** The API's error code: {@code invalid-field}, {@code outside-limits} or {@code malformed-json}. */
    public String code() {
        return code;
    }

    /** The path of the field at fault, such as {@code game.actions[2].name}. Empty for the whole body. */
    public String field() {
        return field;
    }

    private static String sentence(String field, String complaint) {
        return (field.isEmpty() ? "The body" : field) + " " + complaint + ".";
    }
}
