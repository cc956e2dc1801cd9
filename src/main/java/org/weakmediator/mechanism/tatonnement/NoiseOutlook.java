package org.weakmediator.mechanism.tatonnement;

import java.util.stream.IntStream;
import org.weakmediator.game.Range;
import org.weakmediator.mechanism.Figures;

/** What a plan says of tâtonnement's noise, from public data. */
record NoiseOutlook(Network network, Pace pace) {
    /** Noise beyond this share of a typical load makes the advice rough. */
    private static final double TOO_NOISY = 0.05;

    boolean isTooNoisy() {
        return share() > TOO_NOISY;
    }

    /** How far a load will move, in whole sentences. */
    String describe() {
        Range errors = seatLoads().times(pace.loadError());
        String most = Figures.plain(errors.high(), 2);
        String least = Figures.plain(errors.low(), 2);
        String size =
                least.equals(most) ? most : least + " to " + most + ", in proportion to that resource's largest use";
        return "Privacy noise will typically move each load by about " + size + "."
                + (share() == 0 ? "" : describeShare() + describeDraws());
    }

    /** The least and the most that the heaviest seat adds to a resource by its largest use, over those in use. */
    Range seatLoads() {
        return IntStream.range(0, network.resources())
                .mapToDouble(k -> network.game().influenceRange(k).magnitude())
                .filter(load -> load > 0)
                .mapToObj(load -> new Range(load, load))
                .reduce(Range::including)
                .orElse(Range.ZERO);
    }

    private String describeShare() {
        Range weights = network.game().weightRange();
        String start = " That is " + Figures.plain(100 * share(), 2) + "% of a typical load";
        return weights.width() == 0
                ? start + "."
                : start + " if every player has the heaviest weight, and "
                        + Figures.plain(100 * share() * weights.high() / weights.low(), 2) + "% if the lightest.";
    }

    /** Unless like players sit together, their draws add up as independent coins would. */
    private String describeDraws() {
        double error = Math.sqrt(network.game().seats()) / 2;
        return error <= pace.loadError()
                ? ""
                : " If many players are undecided, drawing their suggestions can move a load by up to about "
                        + Figures.plain(error * seatLoads().high(), 2) + " more.";
    }

    /** The noise over the mean load if every seat came at the heaviest weight and spread evenly over the actions. */
    private double share() {
        double typical = network.typicalLoad();
        return typical == 0 ? 0 : pace.loadError() / typical;
    }
}
