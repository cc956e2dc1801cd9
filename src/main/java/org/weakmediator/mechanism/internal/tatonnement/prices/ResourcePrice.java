package org.weakmediator.mechanism.internal.tatonnement.prices;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.internal.numeric.ImplicitStep;
import org.weakmediator.mechanism.internal.steering.CapacityToll;

/**
 * Moves one resource's price in tâtonnement towards what the resource costs at its load. It smooths the noisy loads
 * over the rounds, and moves at a pace of its own. It sees those loads and the public game, and nothing else.
 *
 * <p>Each move is a primal-dual step after Chambolle and Pock (2011). It is <em>implicit</em>: it solves for the new
 * smoothed load and its cost together, so a steep curve does not force small steps.
 *
 * <p>{@link #span}, {@link #delay}, {@link #scale} and {@link #shortfall} report to the {@link Auctioneer}. Each is a
 * cost for the largest amount of the resource that any action uses, which puts all resources in one unit.
 */
final class ResourcePrice {
    /** What a round adds to the smoothed load's memory while that lags, so that old rounds are soon forgotten. */
    static final double SHORT_MEMORY = 0.25;
    /** The share of its memory that a smoothed load keeps in a round when it lags on a flat stretch. */
    private static final double FORGETTING = 0.8;
    /** The weight of the newest round in the moving mean of the excess load. */
    private static final double EXCESS_WEIGHT = 0.25;

    // A delay counts as the scale of players' choices only within these multiples of the cost when empty.
    private static final double LEAST_SCALE = 0.2;
    private static final double MOST_SCALE = 5;

    /** The share of the way to its cost that a stalled price moves in a round, at the most. */
    private static final double STALLED_SHARE = 0.15;

    private final Range loads;

    /** What keeps the capacity; null where none is needed. */
    private final @Nullable CapacityToll toll;

    private final double sigma;
    private final double memoryPerRound;
    private final double excessOfNoise;
    private final StallDetector stall;
    private final double background;
    private final double costWhenEmpty;
    private final double use;
    private final double seatLoad;
    private final double span;
    /**
     * A bound on the traffic that a small net load can hide. It is the whole crowd's where uses have both signs, as in
     * a market, and otherwise 0.
     */
    private final double hiddenTraffic;

    /** The cost, with any toll for its externality. */
    private Curve unwalled;

    /** The curve that is priced: that one, with the wall that keeps any capacity. */
    private Curve curve;

    /** The smoothed load z. */
    private double smoothed;

    /** The cost p at the smoothed load. */
    private double cost;
    /** How many rounds' weight the smoothed load has against a new one. */
    private double memory;
    /** A moving mean of how far the heard load is above the smoothed one. */
    private double excess;

    /** The last lag other than 0. */
    private double lastLag;

    /** How often the lag has changed sign. */
    private int swings;

    private double shortfall;
    /** The price that players face, which is C/H in a {@link Round}. */
    private double price;

    ResourcePrice(PricedGame game, int resource, @Nullable CapacityToll toll, PriceSettings settings) {
        this.toll = toll;
        Range influence = game.influenceRange(resource);
        seatLoad = influence.magnitude();
        sigma = settings.sigma() * seatLoad;
        memoryPerRound = settings.memoryPerRound();
        excessOfNoise = settings.significance() * sigma * Math.sqrt(EXCESS_WEIGHT / (2 - EXCESS_WEIGHT));
        stall = new StallDetector(settings, sigma);
        unwalled = game.price(resource);
        curve = walled();
        loads = game.aggregatorRange(resource);
        background = game.base(resource);
        use = seatLoad / game.weightRange().high();
        hiddenTraffic = influence.low() < 0 && influence.high() > 0 ? seatLoad * game.seats() : 0;
        span = use * curve.valuesOver(loads).width();
        costWhenEmpty = costAt(background);
        smoothed = background;
        cost = costWhenEmpty;
        price = cost;
    }

    /**
     * Takes in one round's noisy load, and returns the cost to aim the price at.
     *
     * @param step η, the step that led to this round: its H times the share by which prices moved
     */
    double hear(double load, double step, int round) {
        // The traffic bounds how much load answers a price. This round's noise in it would bias the price.
        double traffic = Math.max(Math.max(hiddenTraffic, traffic()), Math.max(sigma, seatLoad));
        double before = cost;
        stall.hear(load, load - smoothed, traffic(), step * shortfall);
        smoothed = ImplicitStep.solve(curve, loads, smoothed, load, memory, step * traffic * use * stall.answering());
        cost = costAt(smoothed);
        excess += EXCESS_WEIGHT * (load - smoothed - excess);
        noteLag(cost == before);
        if (toll != null) {
            toll.hear(load, sigma, load());
        }
        // Going on as far again as the cost just moved damps the swings of players who answer the prices of the past.
        return round == 0 ? cost : 2 * cost - before;
    }

    /** Moves the price this share of the way to the aim, or more if it has stalled, and returns it. */
    double movePrice(double aim, double share) {
        double moved = Math.max(share, STALLED_SHARE * (1 - stall.answering()));
        price += moved * (aim - price);
        if (toll != null) {
            toll.move(moved);
        }
        return price;
    }

    void setCurve(Curve other) {
        unwalled = other;
        curve = walled();
        cost = costAt(smoothed);
    }

    /** Rebuilds any wall for the next round, whose sharpness is H. */
    void followToll(double sharpness) {
        if (toll != null) {
            smoothed = toll.follow(smoothed, sharpness * use);
            setCurve(unwalled);
        }
    }

    /** The part of the price that keeps a capacity. */
    double toll() {
        return toll == null ? 0 : toll.charged();
    }

    /** The toll if it still moves players, and otherwise 0. */
    double answeredToll() {
        return toll == null ? 0 : use * toll.answered();
    }

    /** The smoothed load z, within the load's range. */
    double load() {
        return loads.clamp(smoothed);
    }

    /** How far the players have moved the smoothed load from the background load. */
    double traffic() {
        return Math.abs(smoothed - background);
    }

    /** The most that the crowd could change the cost. */
    double span() {
        return span;
    }

    /** How much the crowd has changed the cost, or may have for all that the noise shows. */
    double delay(int round) {
        if (hiddenTraffic > 0) {
            return span / 2;
        }
        double doubt = Math.copySign(2 * sigma * Math.sqrt(2.0 / (round + 2)), loads.high() > background ? 1 : -1);
        // A wall is steep on purpose, so after the first round only the toll that it has come to hints at what choices
        // are worth.
        double doubted = round == 0 || toll == null
                ? costAt(smoothed + doubt)
                : unwalled.at(loads.clamp(smoothed + doubt)) + toll.wall().at(load());
        return use * Math.abs(doubted - costWhenEmpty);
    }

    /**
     * A guess at the size of the differences that decide its users' choices. The delay alone would be far too large in
     * a jam that nobody can avoid, and far too small on a flat stretch of the curve. It is 0 where nothing hints at
     * one.
     */
    double scale(double delay) {
        double whenEmpty = use * Math.abs(costWhenEmpty);
        return whenEmpty == 0
                ? delay
                : Math.min(Math.max(delay, LEAST_SCALE * Math.min(whenEmpty, span)), MOST_SCALE * whenEmpty);
    }

    /** How far the smoothed load's cost has fallen behind the true load's, beyond what noise explains. */
    double shortfall() {
        return shortfall;
    }

    /** The shortfall if the load has swung both ways, which shows that players answer this price, and otherwise 0. */
    double answeredShortfall() {
        return swings >= 2 ? shortfall : 0;
    }

    /**
     * Updates the shortfall, the memory and the count of swings from the lag. A load that lags on a flat stretch of the
     * curve loses memory: nothing is gained by smoothing it, and its price would wake too late.
     */
    private void noteLag(boolean flat) {
        double lag = lag();
        shortfall = lag == 0 ? 0 : use * Math.abs(costAt(smoothed + lag) - cost);
        if (lag == 0) {
            memory += memoryPerRound;
            return;
        }
        memory = memory * (flat ? FORGETTING : 1) + SHORT_MEMORY;
        swings += lag * lastLag < 0 ? 1 : 0;
        lastLag = lag;
    }

    /** How far the heard loads run above the smoothed one, or below it if negative, beyond what noise explains. */
    private double lag() {
        return Math.signum(excess) * Math.max(0, Math.abs(excess) - excessOfNoise);
    }

    private Curve walled() {
        return toll == null ? unwalled : toll.wall().on(unwalled);
    }

    private double costAt(double load) {
        return curve.at(loads.clamp(load));
    }
}
