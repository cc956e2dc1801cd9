package org.weakmediator.game;

/** Input that cannot be taken. The message names the field and the remedy, and never repeats a private value. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final String field;

    private InvalidInputException(String code, String field, String message) {
        super(message, null, false, false);
        this.code = code;
        this.field = field;
    }

    /** The complaint continues a sentence that starts with the field's name. */
    public static InvalidInputException invalid(String field, String complaint) {
        return new InvalidInputException("invalid-field", field, sentence(field, complaint));
    }

    public static InvalidInputException outsideLimits(String field, String complaint) {
        return new InvalidInputException("outside-limits", field, sentence(field, complaint));
    }

    public static InvalidInputException malformed(String message) {
        return new InvalidInputException("malformed-json", "", message);
    }

    /** One of {@code invalid-field}, {@code outside-limits} and {@code malformed-json}. */
    public String code() {
        return code;
    }

    /** A path such as {@code game.actions[2].name}; empty for the whole body. */
    public String field() {
        return field;
    }

    private static String sentence(String field, String complaint) {
        return (field.isEmpty() ? "The body" : field) + " " + complaint + ".";
    }
}
