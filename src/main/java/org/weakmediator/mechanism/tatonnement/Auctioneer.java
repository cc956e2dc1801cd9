package org.weakmediator.mechanism.tatonnement;

import java.util.stream.IntStream;
import org.weakmediator.game.PricedGame;
import org.weakmediator.game.Range;

/** Moves the running prices C and the step total H. It sees the noisy loads and the public game, and nothing else. */
final class Auctioneer {
    private static final double FIRST_GAIN = 4;
    private static final double DAMPING = 0.7;
    private static final double MEMORY = 6;
    private static final double LEAST_STIFFNESS = 1e-9;

    /** A swing counts as oscillation when it undoes the last one by this many times what noise alone would. */
    private static final double WELL_ABOVE_NOISE = 4;

    /** Earlier steps may weigh this many times the present one, on average, before they are scaled down. */
    private static final double HEAVIEST_HISTORY = 3;

    private final PricedGame game;
    private final double sigma;
    private final Range[] ranges;
    private final double[] prices;
    private final double[] means;
    private final double[] lastLoads;
    private final double[] lastSwings;
    private double total;
    private double gain = FIRST_GAIN;
    private double lastStep = Double.POSITIVE_INFINITY;
    private int round;

    Auctioneer(PricedGame game, double sigma) {
        this.game = game;
        this.sigma = sigma;
        ranges = IntStream.range(0, game.dimensions().size())
                .mapToObj(game::aggregatorRange)
                .toArray(Range[]::new);
        prices = new double[ranges.length];
        means = new double[ranges.length];
        lastLoads = new double[ranges.length];
        lastSwings = new double[ranges.length];
    }

    double total() {
        return total;
    }

    double[] prices() {
        return prices.clone();
    }

    void hear(double[] loads) {
        if (oscillates(loads)) {
            gain *= DAMPING;
        }
        double weight = MEMORY / (round + MEMORY);
        double stiffness = LEAST_STIFFNESS;
        for (int k = 0; k < loads.length; k++) {
            means[k] += weight * (loads[k] - means[k]);
            stiffness = Math.max(stiffness, stiffness(k, loads[k]));
        }
        double step = Math.min(gain / stiffness, 2 * lastStep);
        double kept = Math.min(1, HEAVIEST_HISTORY * (round + 1) * step / total);
        for (int k = 0; k < loads.length; k++) {
            // Noise fed straight into a convex curve would bias the price, so the curve is linearised at the mean.
            double mean = ranges[k].clamp(means[k]);
            double cost = game.price(k).at(mean)
                    + (ranges[k].width() > 0 ? game.price(k).slopeAt(mean) * (loads[k] - mean) : 0);
            prices[k] = kept * prices[k] + step * cost;
        }
        total = kept * total + step;
        lastStep = step;
        round++;
    }

    /** About how much a unit step in this price can change the price that it leads to. */
    private double stiffness(int k, double load) {
        Range influence = game.influenceRange(k);
        double mean = ranges[k].clamp(means[k]);
        // Where uses have both signs, as in a market, a small net load can hide the whole crowd.
        boolean nets = influence.low() < 0 && influence.high() > 0;
        double traffic = nets
                ? influence.magnitude() * game.seats()
                : Math.max(Math.abs(mean - game.base(k)), influence.magnitude());
        double slope = game.price(k).steepest(nets ? ranges[k] : Range.between(mean, ranges[k].clamp(load)));
        return Math.max(slope, game.price(k).slopeAt(mean))
                * traffic
                * influence.magnitude()
                / game.weightRange().high();
    }

    private boolean oscillates(double[] loads) {
        double undone = 0;
        for (int k = 0; k < loads.length; k++) {
            double swing = round == 0 ? 0 : loads[k] - lastLoads[k];
            undone -= swing * lastSwings[k];
            lastSwings[k] = swing;
            lastLoads[k] = loads[k];
        }
        // Noise alone undoes σ² on each resource on average, with a long tail when there are few of them.
        return undone > WELL_ABOVE_NOISE * sigma * sigma * (loads.length + 4);
    }
}
