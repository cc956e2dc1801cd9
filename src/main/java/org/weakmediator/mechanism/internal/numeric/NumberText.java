package org.weakmediator.mechanism.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for a plan's sentences. */
public final class NumberText {
    private NumberText() {}

    /** With so many significant digits, and commas between thousands. */
    public static String plain(double number, int digits) {
        BigDecimal rounded =
                new BigDecimal(number).round(new MathContext(digits)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}
