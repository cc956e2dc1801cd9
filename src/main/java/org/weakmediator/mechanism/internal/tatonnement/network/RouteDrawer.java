package org.weakmediator.mechanism.internal.tatonnement.network;

import java.util.Arrays;
import java.util.List;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.RouteProfile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.tatonnement.routes.Bush;
import org.weakmediator.mechanism.internal.tatonnement.routes.LinkPrices;
import org.weakmediator.mechanism.internal.tatonnement.routes.Origin;
import org.weakmediator.mechanism.internal.tatonnement.routes.RouteChoice;
import org.weakmediator.mechanism.spi.Advice;

/**
 * Draws the routes of the drivers from one origin after another. Used by one thread.
 *
 * <p>It holds an origin's seats back until the last, so that each round's bush is worked out once for them all. That
 * saves time and nothing else: every seat gets the route that {@link #route} gives her alone.
 */
final class RouteDrawer implements Advice.Drawer<RouteProfile> {
    private final NetworkGame game;
    private final RouteChoice choice;
    private final List<LinkPrices> rounds;
    private final SobolDraws draws;
    private final int[] backwards;

    /** By round, the seats that wait for it, each followed by her destination's node. */
    private final int[][] waiting;

    private final int[] sizes;
    private int originNode;

    RouteDrawer(NetworkGame game, RouteChoice choice, List<LinkPrices> rounds, SobolDraws draws) {
        this.game = game;
        this.choice = choice;
        this.rounds = rounds;
        this.draws = draws;
        backwards = new int[game.graph().nodes()];
        waiting = new int[rounds.size()][16];
        sizes = new int[rounds.size()];
    }

    /** One seat's route. */
    int[] route(PlayerType type, int seat) {
        Origin origin = new Origin(game.zones().node(NetworkGame.origin(type)));
        Bush bush = choice.bush(origin, rounds.get(roundOf(seat)));
        return drawRoute(bush, seat, game.zones().node(NetworkGame.destination(type)), new DistinctRoutes());
    }

    @Override
    public void draw(PlayerType type, int firstSeat, int count, RouteProfile profile) {
        originNode = game.zones().node(NetworkGame.origin(type));
        int destination = game.zones().node(NetworkGame.destination(type));
        for (int seat = firstSeat; seat < firstSeat + count; seat++) {
            int round = roundOf(seat);
            if (sizes[round] == waiting[round].length) {
                waiting[round] = Arrays.copyOf(waiting[round], 2 * sizes[round]);
            }
            waiting[round][sizes[round]++] = seat;
            waiting[round][sizes[round]++] = destination;
        }
    }

    @Override
    public void finishGroup(RouteProfile profile, Checkpoint checkpoint) {
        CheckpointPacer pacer = new CheckpointPacer(checkpoint);
        Origin origin = new Origin(originNode);
        DistinctRoutes routes = new DistinctRoutes();
        for (int round = 0; round < sizes.length; round++) {
            if (sizes[round] > 0) {
                Bush bush = choice.bush(origin, rounds.get(round));
                pacer.did(game.links().size());
                for (int i = 0; i < sizes[round]; i += 2) {
                    int seat = waiting[round][i];
                    int[] route = drawRoute(bush, seat, waiting[round][i + 1], routes);
                    profile.fill(seat, 1, route);
                    pacer.did(route.length);
                }
            }
        }
        Arrays.fill(sizes, 0);
    }

    private int roundOf(int seat) {
        return draws.round(draws.point(seat), rounds.size());
    }

    private int[] drawRoute(Bush bush, int seat, int destination, DistinctRoutes routes) {
        int point = draws.point(seat);
        return routes.of(
                backwards,
                bush.draw(destination, draws.place(point, 0), node -> draws.sparePlace(point, node), backwards));
    }
}
