package org.weakmediator.mechanism.internal.tatonnement.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.RowGroups;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.Zones;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.tatonnement.routes.Bush;

/**
 * How many drivers travel from each zone to each other: what the field calls an origin-destination matrix.
 *
 * <p>A driver counts as her weight, on a scale where the heaviest is {@link FixedPointAggregator#UNITS_PER_SEAT},
 * rounded down on its own. So every sum is an exact whole number, and one report changes at most two of them.
 */
final class TripTable {
    private final int[][] destinations;
    private final double[][] drivers;

    TripTable(NetworkGame game, Crowd crowd, Checkpoint checkpoint) {
        Zones zones = game.zones();
        destinations = new int[zones.size()][];
        drivers = new double[zones.size()][];
        RowGroups byOrigin = game.rowsByOrigin(crowd);
        Crowd.Cursor cursor = crowd.cursor();
        for (int origin = 0; origin < zones.size(); origin++) {
            checkpoint.check();
            long[] units = new long[zones.size()];
            for (int row : byOrigin.rows(origin)) {
                PlayerType type = cursor.playing(row);
                units[NetworkGame.destination(type)] += crowd.count(row) * units(game, type);
            }
            int[] wanted = IntStream.range(0, units.length)
                    .filter(zone -> units[zone] > 0)
                    .toArray();
            destinations[origin] = Arrays.stream(wanted).map(zones::node).toArray();
            drivers[origin] = Arrays.stream(wanted)
                    .mapToDouble(zone -> (double) units[zone])
                    .toArray();
        }
    }

    /** What one driver counts as: from 0 to {@link FixedPointAggregator#UNITS_PER_SEAT}, whatever her type says. */
    static long units(NetworkGame game, PlayerType type) {
        return (long)
                (new Range(0, 1).clamp(game.weight(type) / game.weightRange().high())
                        * FixedPointAggregator.UNITS_PER_SEAT);
    }

    /** Adds to each link's load what is expected of the drivers from this zone. */
    void load(int origin, Bush bush, double[] loads) {
        bush.load(destinations[origin], drivers[origin], loads);
    }
}
