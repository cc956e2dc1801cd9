package org.weakmediator.mechanism.internal.tatonnement;

import java.util.stream.IntStream;
import org.weakmediator.game.Range;
import org.weakmediator.mechanism.internal.numeric.NumberText;
import org.weakmediator.mechanism.internal.tatonnement.prices.PriceSettings;

/** Estimates, for the plan, how far tâtonnement's privacy noise will move the loads. It reads public data only. */
record NoiseForecast(UseMatrix matrix, PriceSettings settings) {
    /** Noise beyond this share of a typical load makes the advice rough. */
    private static final double TOO_NOISY = 0.05;

    boolean isTooNoisy() {
        return share() > TOO_NOISY;
    }

    /** Says in whole sentences how far the noise will move a load. */
    String describe() {
        Range errors = seatLoads().times(settings.loadError());
        String most = NumberText.plain(errors.high(), 2);
        String least = NumberText.plain(errors.low(), 2);
        String size =
                least.equals(most) ? most : least + " to " + most + ", in proportion to that resource's largest use";
        return "Privacy noise will typically move each load by about " + size + "."
                + (share() == 0 ? "" : describeShare() + describeDraws());
    }

    /**
     * The load that one player of the heaviest weight adds to a resource by its largest use, as a range over the
     * resources in use.
     */
    Range seatLoads() {
        return IntStream.range(0, matrix.resources())
                .mapToDouble(k -> matrix.game().influenceRange(k).magnitude())
                .filter(load -> load > 0)
                .mapToObj(load -> new Range(load, load))
                .reduce(Range::including)
                .orElse(Range.ZERO);
    }

    private String describeShare() {
        Range weights = matrix.game().weightRange();
        String start = " That is " + NumberText.plain(100 * share(), 2) + "% of a typical load";
        return weights.width() == 0
                ? start + "."
                : start + " if every player has the heaviest weight, and "
                        + NumberText.plain(100 * share() * weights.high() / weights.low(), 2) + "% if the lightest.";
    }

    /**
     * A sentence on the error from drawing the suggestions; empty unless it can exceed the noise's. Unless similar
     * players have neighbouring seats, their draws add up as independent coins would.
     */
    private String describeDraws() {
        double error = Math.sqrt(matrix.game().seats()) / 2;
        return error <= settings.loadError()
                ? ""
                : " If many players are undecided, drawing their suggestions can move a load by up to about "
                        + NumberText.plain(error * seatLoads().high(), 2) + " more.";
    }

    /**
     * The noise as a share of a typical load: the mean load if every seat came at the heaviest weight and all actions
     * were equally popular.
     */
    private double share() {
        double typical = matrix.typicalLoad();
        return typical == 0 ? 0 : settings.loadError() / typical;
    }
}
