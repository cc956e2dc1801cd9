package org.weakmediator.cli.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Formats numbers and names for people to read in a terminal. */
public final class TextFormat {
    private TextFormat() {}

    /**
     * A number to three significant digits, or with every whole digit from 100 up. A very large or very small one gets
     * an exponent.
     */
    public static String number(double x) {
        if (Math.abs(x) >= 1e12 || (x != 0 && Math.abs(x) < 1e-4) || Double.isNaN(x)) {
            return String.format(Locale.ROOT, "%.2e", x)
                    .replaceFirst("\\.?0+e", "e")
                    .replace("e-0", "e-");
        }
        return Math.abs(x) >= 100
                ? String.format(Locale.ROOT, "%,.0f", x)
                : BigDecimal.valueOf(x)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    public static String amount(double x, String unit) {
        return (number(x) + " " + unit).strip();
    }

    /** A share from 0 to 1 as a percentage. It never rounds a chance up to 100%. */
    public static String percent(double share) {
        double shown = 100 * share;
        return (shown < 100 && shown > 99.9 ? "over 99.9" : number(shown)) + "%";
    }

    /** The text with a space for each control character. Names come from files, and must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
