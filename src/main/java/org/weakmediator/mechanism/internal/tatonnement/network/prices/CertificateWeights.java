package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.network.NetworkGame;

/**
 * Chooses the {@link NoiseWeights} of the certificate, from the smoothed loads and the public game.
 *
 * <p>The certificate takes each link at the highest load that its noise allows, where a steep link may cost thousands
 * of times its price. So weight is handed out in small steps, first to the links where a narrower margin saves the
 * most.
 */
public final class CertificateWeights {
    /** The square for a link of constant cost, whose load is only for maps. */
    private static final double CONSTANT_LINK = 0.25;

    /**
     * The squares that a link may have, from the least to the greatest of {@link NoiseWeights#SQUARES}, each a third
     * more than the last.
     */
    private static final double[] CHOICES = DoubleStream.iterate(
                    NoiseWeights.SQUARES.low(),
                    square -> square <= NoiseWeights.SQUARES.high(),
                    square -> square * 4 / 3)
            .map(square -> Math.rint(100 * square) / 100)
            .toArray();

    private CertificateWeights() {}

    /**
     * By link, the square of its weight. Their mean over the congestible links is about 1.
     *
     * @param margin about how far the true load of a link of weight 1 may be from the measured one
     */
    public static double[] squares(NetworkGame game, int[] congestible, LinkAuctioneer auctioneer, double margin) {
        double[] traffic = auctioneer.byLink(LinkPrice::traffic);
        List<Step> steps = new ArrayList<>();
        for (int link : congestible) {
            double load = game.base(link) + traffic[link];
            Range loads = game.aggregatorRange(link);
            for (int choice = 1; choice < CHOICES.length; choice++) {
                double saved = game.links().cost(link, loads.clamp(load + margin / Math.sqrt(CHOICES[choice - 1])))
                        - game.links().cost(link, loads.clamp(load + margin / Math.sqrt(CHOICES[choice])));
                steps.add(new Step(link, CHOICES[choice], saved / (CHOICES[choice] - CHOICES[choice - 1])));
            }
        }
        steps.sort(Comparator.comparingDouble(step -> -step.saving));

        double[] squares = new double[traffic.length];
        Arrays.fill(squares, CONSTANT_LINK);
        for (int link : congestible) {
            squares[link] = CHOICES[0];
        }
        double left = congestible.length * (1 - CHOICES[0]);
        for (Step step : steps) {
            if (left > 0 && step.square > squares[step.link]) {
                left -= step.square - squares[step.link];
                squares[step.link] = step.square;
            }
        }
        return squares;
    }

    /** Raising one link's square to the next choice, with the cost that this saves for each unit that it adds. */
    private record Step(int link, double square, double saving) {}
}
