package org.weakmediator.mechanism.tatonnement;

import java.util.stream.IntStream;
import org.weakmediator.game.PricedGame;
import org.weakmediator.game.Range;

/** Moves the running prices C and the step total H. It sees the noisy loads and the public game, and nothing else. */
final class Auctioneer {
    private static final double FIRST_GAIN = 4;
    private static final double DAMPING = 0.7;

    /** Without it, the wild first rounds and an odd false alarm would slow all the rest. */
    private static final double RECOVERY = 1.01;

    private static final double MEMORY = 6;
    private static final double LEAST_STIFFNESS = 1e-9;

    /** A load that is more than this many σ from its mean has really moved. */
    private static final double NOISE_REACH = 4;

    /** Earlier steps may weigh this many times the present one, on average, before they are scaled down. */
    private static final double HEAVIEST_HISTORY = 3;

    private final PricedGame game;
    private final double sigma;
    private final Range[] ranges;
    private final double[] prices;
    private final double[] means;
    private double[] estimates;
    private double[] lastSwing;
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
        estimates = new double[ranges.length];
        lastSwing = new double[ranges.length];
    }

    double total() {
        return total;
    }

    double[] prices() {
        return prices.clone();
    }

    void hear(double[] loads) {
        gain = round > 0 && swingsBack(loads) ? DAMPING * gain : Math.min(FIRST_GAIN, RECOVERY * gain);
        double[] before = estimates;
        estimates = estimate(loads);
        double stiffness = LEAST_STIFFNESS;
        for (int k = 0; k < loads.length; k++) {
            stiffness = Math.max(
                    stiffness, stiffness(k, Range.between(estimates[k], round == 0 ? estimates[k] : before[k])));
        }
        double step = Math.min(gain / stiffness, 2 * lastStep);
        double kept = Math.min(1, HEAVIEST_HISTORY * (round + 1) * step / total);
        for (int k = 0; k < loads.length; k++) {
            // Noise fed straight into a convex curve would bias the price, so the curve is linearised at the estimate.
            double slope = ranges[k].width() > 0 ? game.price(k).slopeAt(estimates[k]) : 0;
            prices[k] = kept * prices[k] + step * (game.price(k).at(estimates[k]) + slope * (loads[k] - estimates[k]));
        }
        total = kept * total + step;
        lastStep = step;
        round++;
    }

    /** Each load's moving mean, brought within the noise's reach of what was just heard. */
    private double[] estimate(double[] loads) {
        double[] estimated = new double[loads.length];
        for (int k = 0; k < loads.length; k++) {
            means[k] += MEMORY / (round + MEMORY) * (loads[k] - means[k]);
            estimated[k] = ranges[k].clamp(
                    new Range(-sigma, sigma).times(NOISE_REACH).plus(loads[k]).clamp(means[k]));
        }
        return estimated;
    }

    /** About how much a unit step in this price can change the price that it leads to. */
    private double stiffness(int k, Range travelled) {
        Range influence = game.influenceRange(k);
        // Where uses have both signs, as in a market, a small net load can hide the whole crowd.
        boolean nets = influence.low() < 0 && influence.high() > 0;
        double traffic = nets
                ? influence.magnitude() * game.seats()
                : Math.max(travelled.plus(-game.base(k)).magnitude(), influence.magnitude());
        double slope = Math.max(
                game.price(k).steepest(nets ? ranges[k] : travelled),
                game.price(k).slopeAt(estimates[k]));
        return slope * traffic * influence.magnitude() / game.weightRange().high();
    }

    /** Whether the loads have left their means by well above the noise, and on the other side from the last time. */
    private boolean swingsBack(double[] loads) {
        double[] swing = new double[loads.length];
        double size = 0;
        double agreement = 0;
        for (int k = 0; k < loads.length; k++) {
            swing[k] = loads[k] - means[k];
            size += swing[k] * swing[k];
            agreement += swing[k] * lastSwing[k];
        }
        if (Math.sqrt(size) <= sigma * (2 * Math.sqrt(loads.length) + NOISE_REACH)) {
            return false;
        }
        lastSwing = swing;
        return agreement < 0;
    }
}
