package org.weakmediator.mechanism.internal.tatonnement.prices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.internal.steering.CapacityTolls;

/**
 * Sets tâtonnement's prices for the next round from the loads of the last, and decides how strongly players react to
 * them. It sees the noisy loads and the public game, and nothing else.
 *
 * <p>That strength is the <em>sharpness</em> H. With a low H players choose almost at random, and with a high one
 * prices can move only a little in a round. So H starts low enough for the worst jam, and doubles for as long as the
 * prices keep up with the loads, up to a ceiling. That ceiling is in inverse proportion to K, a cost that is typical of
 * the game's smaller ones. docs/mechanisms/tatonnement.md has the steps.
 */
public final class Auctioneer {
    /** K is this multiple of a low quantile of the resources' scales, weighted by their traffic. */
    private static final double SCALE_MULTIPLE = 8;

    private static final double SCALE_QUANTILE = 0.15;

    /**
     * K is at least this multiple of any toll that keeps a capacity, or that toll could not move far enough in the
     * rounds left.
     */
    private static final double TOLL_MULTIPLE = 8;
    /**
     * K, as a share of the largest span of a cost, while every resource is free. A higher H would let the rounding of a
     * load decide choices.
     */
    private static final double SHARE_OF_SPAN = 1e-8;
    /** Stands in for a K of 0, where costs are constant. */
    private static final double SMALLEST_SCALE = 1e-100;

    /** H doubles only in these first rounds, so that the prices have settled by the time that players act on them. */
    private static final int DOUBLING_ROUNDS = 100;

    private static final double LATE_GROWTH = 1.02;
    /** H grows fast only while no price is more than this many units of score behind its load. */
    private static final double TOLERATED_SHORTFALL = 3;

    /**
     * If a price is this many units of score behind, it would never catch up. H then falls by the factor
     * {@link #RETREAT} each round until it can.
     */
    private static final double HOPELESS_SHORTFALL = 1000;

    private static final double RETREAT = 0.85;

    private final ResourcePrice[] resources;
    private final PriceSettings settings;
    private final CapacityTolls tolls;
    private final double[] scales;
    /** The resources, sorted by last round's scales. An order that is nearly right sorts quickly. */
    private final Integer[] byScale;

    /** H, as in {@link Round#total}. */
    private double total;

    private double step;
    private int round;

    public Auctioneer(PricedGame game, CapacityTolls tolls, PriceSettings settings) {
        this.tolls = tolls;
        this.settings = settings;
        resources = new ResourcePrice[game.dimensions().size()];
        Arrays.setAll(resources, k -> new ResourcePrice(game, k, tolls.of(k), settings));
        scales = new double[resources.length];
        byScale = IntStream.range(0, resources.length).boxed().toArray(Integer[]::new);
    }

    /** Takes in each resource's noisy load, in the game's units, and returns the next round. */
    public Round answer(double[] loads) {
        double[] aims = new double[resources.length];
        double[] delays = new double[resources.length];
        for (int k = 0; k < resources.length; k++) {
            aims[k] = resources[k].hear(loads[k], step, round);
            delays[k] = resources[k].delay(round);
        }
        double next = round == 0 ? firstTotal(delays) : Math.min(ceiling(delays), growth() * total);
        double share = Math.max(settings.agility() / (round + settings.agility()), 1 - total / next);
        double[] prices = new double[resources.length];
        Arrays.setAll(prices, k -> next * resources[k].movePrice(aims[k], share));
        tolls.setCeilings(this::load);
        for (ResourcePrice resource : resources) {
            resource.followToll(next);
        }
        total = next;
        step = share * next;
        round++;
        return new Round(total, prices);
    }

    /** A resource's load, smoothed over the rounds so far. */
    public double load(int resource) {
        return resources[resource].load();
    }

    /** The part of a resource's price that keeps its capacity. */
    public double toll(int resource) {
        return resources[resource].toll();
    }

    /** Prices a resource by another curve from now on, such as its cost with a toll. */
    public void setCurve(int resource, Curve curve) {
        resources[resource].setCurve(curve);
    }

    private double firstTotal(double[] delays) {
        double worst = largest(delays);
        return settings.gain() / Math.max(SMALLEST_SCALE, worst > 0 ? worst : largest(ResourcePrice::span));
    }

    /**
     * The factor by which H changes in this round. A jam that nobody can avoid may always lag, so it can only slow H's
     * growth.
     */
    private double growth() {
        if (total * largest(ResourcePrice::answeredShortfall) > HOPELESS_SHORTFALL) {
            return RETREAT;
        }
        double steady = 1 + Math.min(0.1, 2.0 / (round + 4));
        double fastest = round < DOUBLING_ROUNDS ? 2 : LATE_GROWTH;
        return Math.max(steady, Math.min(fastest, TOLERATED_SHORTFALL / (total * largest(ResourcePrice::shortfall))));
    }

    private double ceiling(double[] delays) {
        double low = lowScale(delays);
        double scale = low > 0
                ? Math.min(Math.max(largest(delays), low), SCALE_MULTIPLE * low)
                : SHARE_OF_SPAN * largest(ResourcePrice::span);
        scale = Math.max(scale, TOLL_MULTIPLE * largest(ResourcePrice::answeredToll));
        return settings.gain() * (1 + round + round * round / 8.0) / Math.max(SMALLEST_SCALE, scale);
    }

    /**
     * The {@link #SCALE_QUANTILE} quantile of the resources' scales that are above 0, weighted by traffic; 0 if none
     * is.
     */
    private double lowScale(double[] delays) {
        double traffic = 0;
        for (int k = 0; k < resources.length; k++) {
            scales[k] = resources[k].scale(delays[k]);
            traffic += scales[k] > 0 ? resources[k].traffic() : 0;
        }
        Arrays.sort(byScale, Comparator.comparingDouble(k -> scales[k]));
        double passed = 0;
        for (int k : byScale) {
            passed += scales[k] > 0 ? resources[k].traffic() : 0;
            if (scales[k] > 0 && passed >= SCALE_QUANTILE * traffic) {
                return scales[k];
            }
        }
        return 0;
    }

    private double largest(ToDoubleFunction<ResourcePrice> measure) {
        double largest = 0;
        for (ResourcePrice resource : resources) {
            largest = Math.max(largest, measure.applyAsDouble(resource));
        }
        return largest;
    }

    private static double largest(double[] numbers) {
        return Arrays.stream(numbers).max().orElse(0);
    }
}
