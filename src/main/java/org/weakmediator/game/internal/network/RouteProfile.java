package org.weakmediator.game.internal.network;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Regret;
import org.weakmediator.game.internal.RowGroups;
import org.weakmediator.game.spi.OwnBounds;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.PublishedLoads;

/**
 * A profile for a network: it records each seat's route, as the numbers of its links in order. Seats may share one
 * array, which nobody may change.
 */
public final class RouteProfile implements Profile {
    private final NetworkGame game;
    private final int[] @Nullable [] routes;

    RouteProfile(NetworkGame game) {
        this.game = game;
        routes = new int[game.seats()][];
    }

    /**
     * The bytes that a route of so many links takes, in a profile and on a page together, if no other seat shares it.
     */
    public static long bytesPerSeat(int links) {
        return 24 + 6L * links;
    }

    /** Gives so many consecutive seats one route. */
    public void fill(int firstSeat, int count, int[] route) {
        Arrays.fill(routes, firstSeat, firstSeat + count, route);
    }

    @Override
    public @Nullable String action(int seat) {
        int[] route = routes[seat];
        return route == null ? null : game.links().describe(route);
    }

    @Override
    public void setAction(int seat, String action) {
        routes[seat] = Arrays.stream(action.split("\\|"))
                .mapToInt(game.dimensions()::indexOf)
                .toArray();
    }

    @Override
    public void clear(int from, int to) {
        Arrays.fill(routes, from, to, null);
    }

    /** Each link's exact load, its background included. */
    public double[] loads(Crowd crowd) {
        double[] loads = game.links().background().clone();
        Crowd.Cursor cursor = crowd.cursor();
        for (int row = 0; row < crowd.rows(); row++) {
            if (crowd.plays(row)) {
                double weight = game.weight(cursor.playing(row));
                for (int seat = crowd.firstSeat(row); seat < crowd.firstSeat(row) + crowd.count(row); seat++) {
                    for (int link : playing(seat)) {
                        loads[link] += weight;
                    }
                }
            }
        }
        return loads;
    }

    /**
     * On a network, a player's regret is what her route costs over the cheapest one at the same loads. She gains no
     * more than that by switching, since she would add to the other route's load. A route counts only if it has room
     * for her.
     */
    @Override
    public Regret regret(Crowd crowd) {
        return regret(crowd, new double[game.links().size()]);
    }

    @Override
    public Regret regret(Crowd crowd, double[] tolls) {
        return regret(crowd, tolls, () -> {});
    }

    @Override
    public Regret regret(Crowd crowd, double[] tolls, Runnable pause) {
        double[] loads = loads(crowd);
        double[] costs = game.links().plus(tolls).costs(loads);
        ShortestPaths paths = new ShortestPaths(game.graph());
        RoutesWithRoom withRoom = new RoutesWithRoom(game, loads, costs);
        RowGroups byOrigin = game.rowsByOrigin(crowd);
        DoubleSummaryStatistics regrets = new DoubleSummaryStatistics();
        for (int origin = 0; origin < game.zones().size(); origin++) {
            int[] rows = byOrigin.rows(origin);
            if (rows.length > 0) {
                paths.search(game.zones().node(origin), costs);
            }
            for (int row : rows) {
                pause.run();
                PlayerType type = crowd.playing(row);
                int destination = game.zones().node(NetworkGame.destination(type));
                boolean open =
                        game.capacities().isEmpty() || withRoom.hasRoom(paths.route(destination), game.weight(type));
                Map<int[], Double> known = open ? Map.of() : new IdentityHashMap<>();
                for (int seat = crowd.firstSeat(row); seat < crowd.firstSeat(row) + crowd.count(row); seat++) {
                    double cheapest = open
                            ? paths.distance(destination)
                            : known.computeIfAbsent(playing(seat), route -> {
                                pause.run();
                                return withRoom.cheapest(route, game.weight(type));
                            });
                    regrets.accept(Links.sum(playing(seat), costs) - cheapest);
                }
            }
        }
        return new Regret(Math.max(0, regrets.getMax()), regrets.getAverage(), loads);
    }

    @Override
    public OptionalDouble meanCost(Crowd crowd) {
        return meanCost(crowd, loads(crowd));
    }

    @Override
    public OptionalDouble meanCost(Crowd crowd, double[] loads) {
        double[] costs = game.links().costs(loads);
        return OptionalDouble.of(Arrays.stream(routes)
                .filter(Objects::nonNull)
                .mapToDouble(route -> Links.sum(route, costs))
                .average()
                .orElse(0));
    }

    /** A driver's utility is minus the cost of her route, whatever her weight. */
    @Override
    public OptionalDouble meanUtility(Crowd crowd, double[] loads) {
        double[] costs = game.links().costs(loads);
        DoubleSummaryStatistics utilities = new DoubleSummaryStatistics();
        for (int row = 0; row < crowd.rows(); row++) {
            if (crowd.plays(row)) {
                for (int seat = crowd.firstSeat(row); seat < crowd.firstSeat(row) + crowd.count(row); seat++) {
                    utilities.accept(-Links.sum(playing(seat), costs));
                }
            }
        }
        return OptionalDouble.of(utilities.getAverage());
    }

    @Override
    public byte[] packPage(int firstSeat, int seats, OwnBounds bounds, PublishedLoads published) {
        return RoutePage.pack(game, Arrays.copyOfRange(routes, firstSeat, firstSeat + seats), published);
    }

    /** The route of a seat that is known to play. */
    public int[] playing(int seat) {
        return Objects.requireNonNull(routes[seat]);
    }
}
