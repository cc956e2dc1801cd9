package org.weakmediator.mechanism.internal.tatonnement.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.tatonnement.routes.Bush;
import org.weakmediator.mechanism.internal.tatonnement.routes.LinkPrices;
import org.weakmediator.mechanism.internal.tatonnement.routes.Origins;

/**
 * The loads that the crowd is expected to make at one round's prices, and how far one trip can move them.
 *
 * @param units by link, its load with no noise, as {@link TripTable#units} counts drivers. It is private.
 * @param longest ℓ for {@link LoadRelease}: the greatest expected length of any permitted trip. It is public.
 * @param longestRoute the greatest length of any route that can be drawn, under the certificate's weights. It is
 *     public.
 * @param mostLinks the most links on such a route. It is public.
 */
record ExpectedLoads(double[] units, double longest, double longestRoute, double mostLinks) {

    /**
     * Works them out from every origin, reported or not.
     *
     * @param squares by link, the square of its noise weight in this round
     * @param certificateSquares the same for the certificate, or null in a round that nobody acts on
     */
    static ExpectedLoads at(
            LinkPrices prices,
            TripTable trips,
            Origins origins,
            double[] squares,
            double @Nullable [] certificateSquares,
            Checkpoint checkpoint) {
        double[] ones = new double[squares.length];
        Arrays.fill(ones, 1);
        return origins
                .map(checkpoint, (zones, choice) -> {
                    double[] units = new double[squares.length];
                    double longest = 0;
                    double longestRoute = 0;
                    double mostLinks = 0;
                    for (int zone : zones) {
                        Bush bush = choice.bush(origins.origin(zone), prices);
                        trips.load(zone, bush, units);
                        longest = Math.max(longest, origins.highestAtAZone(bush.means(squares)));
                        if (certificateSquares != null) {
                            longestRoute =
                                    Math.max(longestRoute, origins.highestAtAZone(bush.greatest(certificateSquares)));
                            mostLinks = Math.max(mostLinks, origins.highestAtAZone(bush.greatest(ones)));
                        }
                    }
                    return new ExpectedLoads(units, longest, longestRoute, mostLinks);
                })
                .stream()
                .reduce(ExpectedLoads::plus)
                .orElseThrow();
    }

    private ExpectedLoads plus(ExpectedLoads other) {
        double[] sum = new double[units.length];
        Arrays.setAll(sum, link -> units[link] + other.units[link]);
        return new ExpectedLoads(
                sum,
                Math.max(longest, other.longest),
                Math.max(longestRoute, other.longestRoute),
                Math.max(mostLinks, other.mostLinks));
    }
}
