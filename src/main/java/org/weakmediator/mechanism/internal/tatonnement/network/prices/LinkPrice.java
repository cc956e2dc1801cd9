package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.curve.Externality;
import org.weakmediator.game.internal.curve.TolledCurve;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.mechanism.internal.numeric.ImplicitStep;
import org.weakmediator.mechanism.internal.steering.CapacityToll;

/**
 * Moves one link's price towards what the link costs at its load, smoothing the noisy loads over the rounds.
 *
 * <p>Each move is a primal-dual step after Chambolle and Pock (2011). It is <em>implicit</em>: it solves for the new
 * smoothed load and its cost together, so a steep curve does not force small steps.
 */
final class LinkPrice {
    /**
     * The inverse of the share of a link's traffic that is taken to leave it when its price rises by one unit of score.
     */
    private static final double LOYALTY = 5;

    /** What a round adds to the smoothed load's memory while that lags, so that old rounds are soon forgotten. */
    private static final double SHORT_MEMORY = 0.25;

    /** Every load has a short memory for this many releases. */
    private static final int EARLY_RELEASES = 60;

    /** The weight of the newest round in the moving mean of the excess load. */
    private static final double EXCESS_WEIGHT = 0.25;

    /** An excess counts as a lag only beyond this many times σ: three of its own deviations. */
    private static final double EXCESS_OF_NOISE = 3 * Math.sqrt(EXCESS_WEIGHT / (2 - EXCESS_WEIGHT));

    /** The price allows for this many deviations of the error that noise leaves in the mean played load. */
    private static final double CAUTION = 1.5;

    /** No price falls below this share of the link's cost when empty. */
    private static final double LOWEST_PRICE = 0.5;

    private final Curve cost;
    private final Curve externality;
    private final double fixed;
    private final Range loads;
    private final double seatLoad;
    private final double floor;

    /** What keeps the capacity; null where none is needed. */
    private final @Nullable CapacityToll capacityToll;

    private final @Nullable WallPace pace;

    /** The cost with its toll, at the present share α. */
    private Curve tolled;

    /** That one, allowing for the error that noise will leave in the load. */
    private Curve blurred;

    /** The curve that is priced: that one, with the wall that keeps any capacity. */
    private Curve priced;

    /** The smoothed load z. */
    private double smoothed;

    /** How many rounds' weight the smoothed load has against a new one. */
    private double memory;

    /** A moving mean of how far the heard load is above the smoothed one. */
    private double excess;

    /** The part of that excess that noise does not explain. */
    private double lag;

    /** An estimate of the variance of the smoothed load. */
    private double variance = Double.POSITIVE_INFINITY;

    private double aim;
    private double price;

    /** The part of the price that is a toll for its externality. */
    private double toll;

    LinkPrice(NetworkGame game, int link, @Nullable CapacityToll capacityToll) {
        this.capacityToll = capacityToll;
        pace = capacityToll == null ? null : new WallPace(capacityToll, game.base(link));
        cost = game.links().curves()[link];
        externality = Externality.of(cost, game.base(link));
        tolled = cost;
        blurred = cost;
        priced = cost;
        fixed = game.links().fixed()[link];
        loads = game.aggregatorRange(link);
        seatLoad = game.weightRange().high();
        smoothed = loads.low();
        price = pricedAt(smoothed);
        aim = price;
        floor = LOWEST_PRICE * price;
    }

    /**
     * Takes in one round's noisy load.
     *
     * @param sigma σ, the deviation of its noise
     * @param step η, the step that led to this round: its H times the share by which prices moved
     * @param taken the releases that this round took
     * @param spent the releases so far
     */
    void hear(double load, double sigma, double step, int taken, int spent) {
        blurred = new BlurredCurve(tolled, loads, CAUTION * LinkAuctioneer.errorOfMean(sigma, taken));
        priced = capacityToll == null ? blurred : capacityToll.wall().on(blurred);
        double before = pricedAt(smoothed);
        double traffic = Math.max(traffic(), Math.max(sigma, seatLoad));
        double answering = pace == null ? traffic / LOYALTY : pace.answering(load, traffic, sigma, spent);
        smoothed = ImplicitStep.solve(priced, loads, smoothed, load, memory / taken, step * answering);
        // Going on as far again as the cost just moved damps the swings of drivers who answer the prices of the past.
        aim = 2 * pricedAt(smoothed) - before;
        if (capacityToll != null) {
            capacityToll.hear(load, sigma, load());
        }
        excess += EXCESS_WEIGHT * (load - smoothed - excess);
        lag = Math.signum(excess) * Math.max(0, Math.abs(excess) - EXCESS_OF_NOISE * sigma);
        memory += taken * (spent > EARLY_RELEASES && lag == 0 ? 1 : SHORT_MEMORY);
        variance = Math.min(1.05 * variance, 2 * taken * sigma * sigma / (1 + spent));
    }

    /** Moves the price this share of the way to its aim, for a round whose sharpness is H. */
    void move(double share, double sharpness) {
        price = Math.max(floor, price + share * (aim - price));
        toll += share * (tolled.at(load()) - cost.at(load()) - toll);
        if (capacityToll != null) {
            capacityToll.move(share);
            smoothed = capacityToll.follow(smoothed, sharpness);
            priced = capacityToll.wall().on(blurred);
        }
    }

    /** Prices this share α of the link's externality from now on. */
    void setTollShare(double share) {
        tolled = new TolledCurve(cost, externality, share);
    }

    double price() {
        return price;
    }

    double toll() {
        return toll;
    }

    /** The part of the price that keeps a capacity. */
    double capacityToll() {
        return capacityToll == null ? 0 : capacityToll.charged();
    }

    /** The toll at the smoothed load, if its share α were 1. */
    double fullToll() {
        return externality.at(load());
    }

    /** The drivers' part of the smoothed load. */
    double traffic() {
        return load() - loads.low();
    }

    /**
     * How far the smoothed load's cost has fallen behind the true load's, beyond what noise explains. A wall is left
     * out: its slope says nothing of how far its toll has yet to go.
     */
    double shortfall() {
        return lag == 0 ? 0 : Math.abs(blurred.at(loads.clamp(smoothed + lag)) - blurred.at(load()));
    }

    /**
     * The cost's mean slope over the loads that the noise leaves in doubt. It is what an error of one vehicle costs.
     */
    double slopeInDoubt() {
        double doubt = 2 * Math.sqrt(variance) + seatLoad;
        return (pricedAt(load() + doubt) - pricedAt(smoothed)) / doubt;
    }

    double load() {
        return loads.clamp(smoothed);
    }

    private double pricedAt(double load) {
        return fixed + priced.at(loads.clamp(load));
    }
}
