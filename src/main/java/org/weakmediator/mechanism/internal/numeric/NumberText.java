package org.weakmediator.mechanism.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for a plan's sentences. */
public final class NumberText {
    private NumberText() {}

    /** The number rounded to so many significant digits, with commas between thousands and no exponent. */
    public static String plain(double number, int digits) {
        BigDecimal rounded =
                new BigDecimal(number).round(new MathContext(digits)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}
