package org.weakmediator.format.input;

import org.weakmediator.game.InvalidInputException;

/** Checks a line's {@code ref} and {@code count}, by the same rules in CSV and NDJSON. */
public final class LineRules {
    private static final int LONGEST_REF = 256;

    private LineRules() {}

    public static String ref(String text) {
        if (text.codePointCount(0, text.length()) > LONGEST_REF) {
            throw InvalidInputException.invalid("ref", "must have at most " + LONGEST_REF + " characters");
        }
        for (int i = 0; i < text.length(); ) {
            int next = text.codePointAt(i);
            if (next == 0 || (next >= Character.MIN_SURROGATE && next <= Character.MAX_SURROGATE)) {
                throw InvalidInputException.invalid("ref", "must be Unicode text without NUL characters");
            }
            i += Character.charCount(next);
        }
        return text;
    }

    public static int count(double number) {
        if (!(number >= 1 && number <= Integer.MAX_VALUE && number == Math.rint(number))) {
            throw InvalidInputException.invalid("count", "must be a whole number from 1 to " + Integer.MAX_VALUE);
        }
        return (int) number;
    }
}
