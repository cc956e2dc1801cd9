package org.weakmediator.game.internal;

import java.util.stream.IntStream;

/**
 * Rounds a regret bound up to four significant digits, which is how a player is shown it. Such a number has a
 * <em>code</em> of three bytes, for storage.
 *
 * <p>Code 0 is 0. Each later code is the next such number, from 1.000e-97 on.
 */
public final class ShortBound {
    static final int BYTES = 3;

    private static final int LEAST_DIGITS = 1000;
    private static final int CODES_A_DECADE = 9000;
    private static final int LEAST_EXPONENT = -100;
    private static final double LARGEST = 1e300;
    private static final double[] POWERS_OF_TEN = IntStream.range(0, 300)
            .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
            .toArray();

    private ShortBound() {}

    /** The bound as it is shown: rounded up, but no higher than the certificate's. */
    public static double shown(double bound, double mostRegret) {
        return Math.min(decode(encode(bound)), mostRegret);
    }

    /** The code of the least such number that is at least the bound. */
    static int encode(double bound) {
        if (bound <= 0) {
            return 0;
        }
        double held = bound < LARGEST ? bound : LARGEST;
        int exponent = Math.max(LEAST_EXPONENT, (int) Math.floor(Math.log10(held)) - 3);
        int digits = (int) scaled(held, -exponent);
        int code = Math.max(1, (exponent - LEAST_EXPONENT) * CODES_A_DECADE + digits - LEAST_DIGITS + 1);
        while (decode(code) < held) {
            code++;
        }
        return code;
    }

    static double decode(int code) {
        return code == 0
                ? 0
                : scaled(LEAST_DIGITS + (code - 1) % CODES_A_DECADE, LEAST_EXPONENT + (code - 1) / CODES_A_DECADE);
    }

    private static double scaled(double number, int exponent) {
        return exponent < 0 ? number / POWERS_OF_TEN[-exponent] : number * POWERS_OF_TEN[exponent];
    }
}
