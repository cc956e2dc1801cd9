package org.weakmediator.mechanism.internal.bestresponse.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.RowGroups;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.RouteProfile;
import org.weakmediator.mechanism.Checkpoint;

/** Holds the profile that {@link RouteDynamics} changes, as the {@link Trip}s from each origin. */
final class RouteCounts {
    private final NetworkGame game;
    private final Crowd crowd;
    private final List<List<Trip>> byOrigin = new ArrayList<>();
    private final @Nullable Trip[] byRow;

    private record Key(int destination, double weight) {}

    RouteCounts(NetworkGame game, Crowd crowd, RouteProfile start, Checkpoint checkpoint) {
        this.game = game;
        this.crowd = crowd;
        byRow = new Trip[crowd.rows()];
        RowGroups rows = game.rowsByOrigin(crowd);
        for (int origin = 0; origin < game.zones().size(); origin++) {
            checkpoint.check();
            Map<Key, Trip> trips = new LinkedHashMap<>();
            for (int row : rows.rows(origin)) {
                PlayerType type = crowd.playing(row);
                Key key = new Key(game.zones().node(NetworkGame.destination(type)), game.weight(type));
                Trip trip = trips.computeIfAbsent(key, unused -> new Trip(key.destination, key.weight));
                for (int seat = crowd.firstSeat(row); seat < crowd.firstSeat(row) + crowd.count(row); seat++) {
                    trip.add(start.playing(seat), 1);
                }
                byRow[row] = trip;
            }
            byOrigin.add(List.copyOf(trips.values()));
        }
    }

    List<Trip> from(int origin) {
        return byOrigin.get(origin);
    }

    /** Each link's load, its background included. */
    double[] loads() {
        double[] loads = game.links().background().clone();
        for (List<Trip> trips : byOrigin) {
            for (Trip trip : trips) {
                for (int index = 0; index < trip.routes(); index++) {
                    for (int link : trip.route(index)) {
                        loads[link] += trip.weight * trip.count(index);
                    }
                }
            }
        }
        return loads;
    }

    boolean hasEqualWeights() {
        return byOrigin.stream()
                        .flatMap(List::stream)
                        .mapToDouble(trip -> trip.weight)
                        .distinct()
                        .limit(2)
                        .count()
                < 2;
    }

    /** A route for each seat. Identical drivers get theirs in seat order. */
    RouteProfile profile() {
        RouteProfile profile = game.emptyProfile();
        byOrigin.forEach(trips -> trips.forEach(Trip::rewind));
        for (int row = 0; row < byRow.length; row++) {
            Trip trip = byRow[row];
            if (trip != null) {
                trip.handOut(profile, crowd.firstSeat(row), crowd.count(row));
            }
        }
        return profile;
    }
}
