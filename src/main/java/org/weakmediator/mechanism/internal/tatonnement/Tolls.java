package org.weakmediator.mechanism.internal.tatonnement;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.curve.Externality;
import org.weakmediator.game.internal.curve.TolledCurve;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.internal.tatonnement.prices.Auctioneer;

/**
 * Serves the {@code totalCost} objective in a congestion game, by pricing each resource at its cost plus a toll. The
 * toll is a share α of the resource's {@link Externality}, and nobody pays it: it only steers the advice.
 */
final class Tolls {
    private final PricedGame game;
    private final Curve[] externalities;
    private final double mostShare;
    private final double tolerance;

    /**
     * @param mostShare the highest α
     * @param tolerance the most regret that the tolls may cause
     */
    Tolls(PricedGame game, double mostShare, double tolerance) {
        this.mostShare = mostShare;
        this.tolerance = tolerance;
        this.game = game;
        externalities = new Curve[game.dimensions().size()];
        Arrays.setAll(externalities, k -> Externality.of(game.price(k), game.base(k)));
    }

    /**
     * Sets α as high as it can be at the auctioneer's smoothed loads, with no permitted type's regret over the
     * tolerance. Tolls can lead her from one action to another by the difference between theirs, and no further.
     */
    void steer(Auctioneer auctioneer) {
        double[] full = new double[externalities.length];
        Arrays.setAll(full, k -> externalities[k].at(auctioneer.load(k)));
        DoubleSummaryStatistics tolls = IntStream.range(0, game.actions().size())
                .mapToDouble(action -> game.uses(action).dot(full))
                .summaryStatistics();
        double regret = game.sensitivityRange().high() * (tolls.getMax() - tolls.getMin());
        double share = mostShare * regret > tolerance ? tolerance / regret : mostShare;
        for (int k = 0; k < full.length; k++) {
            auctioneer.setCurve(k, new TolledCurve(game.price(k), externalities[k], share));
        }
    }
}
