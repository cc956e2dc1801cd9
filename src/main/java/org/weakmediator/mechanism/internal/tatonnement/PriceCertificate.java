package org.weakmediator.mechanism.internal.tatonnement;

import java.util.Arrays;
import java.util.List;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.separable.PreferenceDrift;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.internal.separable.Term;
import org.weakmediator.game.internal.separable.TermTable;
import org.weakmediator.mechanism.internal.tatonnement.prices.Round;
import org.weakmediator.mechanism.spi.Measurement;

/**
 * Bounds the regret of tâtonnement's advice, for the billboard's certificate. The bound has two parts: how far below
 * her best a player's action can be at her round's prices, which {@link TruncatedSoftmax#CUT} limits, and how far the
 * true costs are from those prices. docs/mechanisms/tatonnement.md has the proof.
 *
 * <p>The second part is bounded in two ways, and the lower is used. One uses only the <em>box</em>, a range for each
 * load that holds its true value, and takes every load of a route at its worst at once. But the errors of the measured
 * loads are independent, so most of them cancel. So the other splits each cost curve into a straight line, whose errors
 * add up in squares, and a remainder that the box bounds. The lines' slopes come from the signal alone, so they do not
 * depend on those errors.
 */
final class PriceCertificate {
    /** The number of pieces into which a load's range is cut, to bound the remainder on each. */
    private static final int PIECES = 128;

    private static final int BISECTIONS = 40;

    private final PricedGame game;
    private final TermTable table;
    private final Measurement measurement;
    private final double leastTotal;
    /** The range of each resource's price C/H over the played rounds. */
    private final Range[] faced;

    PriceCertificate(PricedGame game, List<Round> rounds, Measurement measurement) {
        this.game = game;
        this.measurement = measurement;
        table = game.terms();
        leastTotal = rounds.stream().mapToDouble(Round::total).min().orElseThrow();
        faced = new Range[game.dimensions().size()];
        for (Round round : rounds) {
            for (int k = 0; k < faced.length; k++) {
                double price = round.prices()[k] / round.total();
                faced[k] = faced[k] == null ? new Range(price, price) : faced[k].including(price);
            }
        }
    }

    double regretBound() {
        Range[] costs = new Range[faced.length];
        Arrays.setAll(costs, k -> game.price(k).valuesOver(measurement.truth().along(k)));
        double byBox = drift(costs, new double[table.size()]);
        double[] sigmas = measurement.sigmas();
        double byLines = sigmas == null ? byBox : driftByLines(sigmas);
        double cut = TruncatedSoftmax.CUT * game.mostSeparateChoices() / leastTotal;
        double rounding = PreferenceDrift.rounding(
                table,
                table.map(term -> faced[term.coordinate()].times(term.factor()).magnitude()));
        return game.sensitivityRange().high() * (cut + rounding + (byLines < byBox ? byLines : byBox));
    }

    /**
     * The second bound, by lines and remainders, on how much a preference between two actions can have grown.
     *
     * <p>For each ordered pair of actions, the lines' error exceeds z·√V with chance e^(−z²/2), where V is its
     * variance. Any θ has √V ≤ V/2θ + θ/2, and V is a sum over terms, so each term can bear its own part.
     */
    private double driftByLines(double[] sigmas) {
        double[] slopes = new double[faced.length];
        Arrays.setAll(slopes, k -> slopeNearPrice(k, sigmas[k]));
        Range[] remainders = new Range[faced.length];
        Arrays.setAll(remainders, k -> remainder(k, slopes[k]));
        double[] variances = table.map(term -> {
            int k = term.coordinate();
            Range uses = game.influenceRange(k);
            // Uses of opposite signs add their errors: (a − b)² ≤ 2a² + 2b².
            return (uses.low() < 0 && uses.high() > 0 ? 2 : 1) * Math.pow(term.factor() * slopes[k] * sigmas[k], 2);
        });
        double theta = Math.sqrt(PreferenceDrift.largest(table, variances, variances));
        double z = Math.sqrt(2 * Math.log((double) table.rows() * table.rows() / measurement.spareBeta()));
        double[] allowances = new double[variances.length];
        Arrays.setAll(allowances, id -> z * variances[id] / (2 * theta));
        return theta > 0 && Double.isFinite(theta)
                ? drift(remainders, allowances) + z * theta / 2
                : Double.POSITIVE_INFINITY;
    }

    /**
     * The most that a preference for one action over another can have grown from the prices that players faced, when
     * each resource's cost lies within its range. Each term adds its own allowance.
     */
    private double drift(Range[] costs, double[] allowances) {
        double[] rises = new double[table.size()];
        double[] falls = new double[table.size()];
        for (int id = 0; id < table.size(); id++) {
            Term term = table.term(id);
            Range assumed = faced[term.coordinate()].times(term.factor());
            Range actual = costs[term.coordinate()].times(term.factor());
            rises[id] = actual.high() - assumed.low() + allowances[id];
            falls[id] = assumed.high() - actual.low() + allowances[id];
        }
        return PreferenceDrift.largest(table, rises, falls);
    }

    /** The mean slope around the load at which the resource costs what players faced. */
    private double slopeNearPrice(int resource, double deviation) {
        Curve curve = game.price(resource);
        Range loads = game.aggregatorRange(resource);
        double price = (faced[resource].low() + faced[resource].high()) / 2;
        double low = loads.low();
        double high = loads.high();
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (curve.at(middle) < price) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Range near = new Range(loads.clamp(low - 2 * deviation), loads.clamp(high + 2 * deviation));
        return near.width() > 0 ? curve.valuesOver(near).width() / near.width() : 0;
    }

    /**
     * The range over the box of cost(x) − slope·(x − the noisy load): what the line leaves unexplained. It is widened
     * by what rounding and one player's switch can add along the line.
     */
    private Range remainder(int resource, double slope) {
        Curve curve = game.price(resource);
        Range box = measurement.truth().along(resource);
        double noisy = measurement.noisy()[resource];
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double left = box.low();
        double leftCost = curve.at(left);
        for (int piece = 1; piece <= PIECES; piece++) {
            double right = piece == PIECES ? box.high() : box.low() + box.width() * piece / PIECES;
            double rightCost = curve.at(right);
            // Neither the cost nor the line falls, so each is at its extremes at the piece's ends.
            least = Math.min(least, leftCost - slope * (right - noisy));
            most = Math.max(most, rightCost - slope * (left - noisy));
            left = right;
            leftCost = rightCost;
        }
        double leeway = slope * measurement.leeways()[resource];
        return new Range(least - leeway, most + leeway);
    }
}
