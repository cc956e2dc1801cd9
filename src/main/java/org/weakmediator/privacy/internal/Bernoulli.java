package org.weakmediator.privacy.internal;

import org.weakmediator.privacy.Coins;

/**
 * Tosses biased coins with exactly the stated chance, by integer arithmetic alone. The noise is built from these.
 *
 * <p>All but {@link #ratio} use the method of Canonne, Kamath and Steinke (arXiv 2004.00010): toss coins of bias x₁,
 * x₂, … until one fails. The first failure comes at an odd toss with probability 1 − x₁ + x₁x₂ − …, which is the series
 * that is wanted.
 */
final class Bernoulli {
    private Bernoulli() {}

    /** True with probability numerator / denominator, taken as 0 below 0 and as 1 above 1. */
    static boolean ratio(long numerator, long denominator, Coins coins) {
        return numerator > 0 && (numerator >= denominator || coins.below(denominator) < numerator);
    }

    /** True with probability exp(−numerator / denominator). */
    static boolean expMinus(long numerator, long denominator, Coins coins) {
        for (long whole = numerator / denominator; whole > 0; whole--) {
            if (!(coins.flip() && twoOverE(coins))) {
                return false;
            }
        }
        long rest = numerator % denominator;
        long toss = 1;
        while (ratio(rest, denominator, coins) && ratio(1, toss, coins)) {
            toss++;
        }
        return toss % 2 == 1;
    }

    /** True with probability exp(−(numerator / denominator)² / 2), without squaring either. */
    static boolean expMinusHalfSquare(long numerator, long denominator, Coins coins) {
        long whole = numerator / denominator;
        long rest = numerator % denominator;
        // With x = whole + r: x²/2 = whole · (whole/2 + r) + r²/2.
        for (long i = 0; i < whole; i++) {
            if (!(expMinus(whole, 2, coins) && expMinus(rest, denominator, coins))) {
                return false;
            }
        }
        long toss = 1;
        while (ratio(rest, denominator, coins) && ratio(rest, 2 * denominator, coins) && ratio(1, toss, coins)) {
            toss++;
        }
        return toss % 2 == 1;
    }

    /** True with probability 2/e = 1 − 1/3 + 1/(3·4) − …. */
    static boolean twoOverE(Coins coins) {
        long toss = 1;
        while (ratio(1, toss + 2, coins)) {
            toss++;
        }
        return toss % 2 == 1;
    }

    /** True with probability (1 − 1/odds)^trials, by the binomial series. Needs trials ≤ odds. */
    static boolean noneOf(long trials, long odds, Coins coins) {
        long toss = 1;
        while (ratio(trials - toss + 1, odds, coins) && ratio(1, toss, coins)) {
            toss++;
        }
        return toss % 2 == 1;
    }
}
