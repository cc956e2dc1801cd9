package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.Arrays;

/**
 * The prices of a network's links in one round of tâtonnement, as whole numbers of <em>ticks</em>.
 *
 * <p>Whole numbers make distances exact, so every machine finds the same routes. No price is 0, so the distance grows
 * along every cheapest route, even where links cost nothing.
 *
 * @param total H, the sharpness
 * @param ticks by link, its price times H times {@link #TICKS_PER_SCORE}, from 1 to {@link #MOST_TICKS}
 */
public record LinkPrices(double total, long[] ticks) {
    /** The ticks in one unit of score. A detour that costs one unit more is about e times less likely. */
    public static final int TICKS_PER_SCORE = 32;

    /** The highest price. A route of a million such links still fits in a long. */
    public static final long MOST_TICKS = 1L << 40;

    /** Rounds prices in the game's unit to ticks. */
    public static LinkPrices of(double total, double[] prices) {
        long[] ticks = new long[prices.length];
        Arrays.setAll(
                ticks, link -> Math.max(1, Math.min(MOST_TICKS, Math.round(total * prices[link] * TICKS_PER_SCORE))));
        return new LinkPrices(total, ticks);
    }

    /** A link's price in the game's unit. */
    public double price(int link) {
        return (double) ticks[link] / TICKS_PER_SCORE / total;
    }
}
