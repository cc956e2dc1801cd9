package org.weakmediator.mechanism.internal.bestresponse.network;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Regret;
import org.weakmediator.game.internal.curve.Externality;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.RouteProfile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.steering.CapacityNotes;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.RunMemory;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * Runs {@code bestresponse} on a road network. It starts from the unmediated crowd, and {@link RouteDynamics} makes the
 * moves.
 *
 * @param lowersTotalCost whether the tolerance is spent on shorter trips overall
 */
public record NetworkBestResponse(NetworkGame game, double tolerance, boolean lowersTotalCost)
        implements Procedure.Exact {
    /** The bytes of a {@link Trip} with two routes, beyond the routes' links. */
    private static final int BYTES_PER_TRIP = 160;

    private static final String PUBLISHES =
            "The billboard shows the exact loads and the exact regret, from which anyone may work out where a driver went.";

    private record Candidate(double overflow, boolean settled, RouteProfile profile, double meanCost) {

        /** Less overflow comes first, then being settled, then a lower cost. */
        boolean isBetterThan(Candidate other) {
            return overflow != other.overflow
                    ? overflow < other.overflow
                    : settled && (!other.settled || meanCost < other.meanCost);
        }
    }

    /** A run holds the trips, and up to three profiles. */
    public static RunMemory memory(NetworkGame game, boolean lowersTotalCost) {
        long profiles =
                lowersTotalCost || !game.capacities().isEmpty() ? 2L * game.seats() * game.bytesPerSuggestion() : 0;
        long zones = game.zones().size();
        long trips = game.weightRange().width() > 0 ? game.seats() : Math.min(game.seats(), zones * zones);
        return new RunMemory(type -> 0, trips * BYTES_PER_TRIP + profiles, 0);
    }

    @Override
    public Promises promises() {
        return new Promises(
                null,
                null,
                null,
                Map.of(),
                false,
                Stream.concat(Stream.of(PUBLISHES), CapacityNotes.exact(game).stream())
                        .toList());
    }

    /**
     * There is none. At an equilibrium a route can still cost more than the cheapest, by what her own load would add to
     * that one.
     */
    @Override
    public @Nullable Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        return null;
    }

    @Override
    public Outcome solve(Crowd crowd, Checkpoint checkpoint) {
        RouteProfile start = WalledDrivers.fit(game, game.links(), crowd, game.unmediatedProfile(crowd), checkpoint);
        Candidate best = settle(crowd, start, lowersTotalCost ? 0 : tolerance, checkpoint);
        RouteProfile tolled = best.profile;
        for (double share : lowersTotalCost && tolerance > 0 ? Externality.SHARES_TO_TRY : List.<Double>of()) {
            RouteCounts counts = new RouteCounts(game, crowd, tolled, checkpoint);
            new RouteDynamics(game, counts, checkpoint).approach(game.links().withTolls(share));
            tolled = counts.profile();
            Candidate next = settle(crowd, tolled, tolerance, checkpoint);
            best = next.isBetterThan(best) ? next : best;
        }
        Regret regret = best.profile.regret(crowd);
        return new Outcome(best.settled, best.profile, new ExactFigures(regret.aggregator(), regret.max()));
    }

    private Candidate settle(Crowd crowd, RouteProfile start, double within, Checkpoint checkpoint) {
        RouteCounts counts = new RouteCounts(game, crowd, start, checkpoint);
        boolean settled = new RouteDynamics(game, counts, checkpoint).settle(within);
        RouteProfile profile = counts.profile();
        return new Candidate(
                game.capacities().totalOverflow(counts.loads()),
                settled,
                profile,
                profile.meanCost(crowd).orElseThrow());
    }
}
