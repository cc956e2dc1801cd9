package org.weakmediator.cli.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and names for people to read. */
public final class TextFormat {
    private TextFormat() {}

    /** Three significant digits, or every whole digit. */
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

    /** Never rounds a chance up to certainty. */
    public static String percent(double share) {
        double shown = 100 * share;
        return (shown < 100 && shown > 99.9 ? "over 99.9" : number(shown)) + "%";
    }

    /** Names come from files, and must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
