package org.weakmediator.mechanism.internal.bestresponse.network;

import java.util.function.IntFunction;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.curve.Wall;
import org.weakmediator.game.internal.network.Links;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.RouteProfile;
import org.weakmediator.game.internal.network.TripCosts;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.steering.OverflowSearch;

/** The drivers of a network, as an {@link OverflowSearch} moves them. */
final class WalledDrivers implements OverflowSearch.Players<RouteProfile> {
    private static final int SWEEPS_A_STEP = 3;

    private final NetworkGame game;
    private final Links links;
    private final Crowd crowd;
    private final Checkpoint checkpoint;
    private final RouteCounts counts;
    private final RouteDynamics dynamics;

    private WalledDrivers(NetworkGame game, Links links, Crowd crowd, RouteProfile start, Checkpoint checkpoint) {
        this.game = game;
        this.links = links;
        this.crowd = crowd;
        this.checkpoint = checkpoint;
        counts = new RouteCounts(game, crowd, start, checkpoint);
        dynamics = new RouteDynamics(game, counts, checkpoint);
    }

    /**
     * A profile near this one that keeps the game's capacities, if one is found.
     *
     * @param links the game's, with any tolls
     */
    static RouteProfile fit(NetworkGame game, Links links, Crowd crowd, RouteProfile start, Checkpoint checkpoint) {
        if (game.capacities().isEmpty()) {
            return start;
        }
        WalledDrivers drivers = new WalledDrivers(game, links, crowd, start, checkpoint);
        drivers.dynamics.approach(links.withWalls(link -> Wall.NONE));
        double scale = Math.max(
                game.typicalTrip(),
                TripCosts.of(game, links.costs(drivers.counts.loads())).longest());
        return new OverflowSearch<>(game, drivers, scale).fit();
    }

    @Override
    public double[] react(IntFunction<Wall> walls) {
        dynamics.sweepAt(links.withWalls(walls), SWEEPS_A_STEP);
        return counts.loads();
    }

    @Override
    public RouteProfile profile() {
        return counts.profile();
    }

    @Override
    public RouteProfile settle(RouteProfile start, IntFunction<Wall> walls) {
        RouteCounts restarted = new RouteCounts(game, crowd, start, checkpoint);
        new RouteDynamics(game, restarted, checkpoint).settleAt(links.withWalls(walls));
        return restarted.profile();
    }

    @Override
    public long work() {
        return (long) game.zones().size() * links.size();
    }
}
