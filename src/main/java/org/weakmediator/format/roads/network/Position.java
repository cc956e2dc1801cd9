package org.weakmediator.format.roads.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point on the map, in whatever coordinates its file uses. */
public record Position(double x, double y) {
    private static final double EARTH_RADIUS_METRES = 6_371_000;

    /** The mean of some positions, or null if there is none. */
    public static @Nullable Position centre(List<Position> positions) {
        return positions.isEmpty()
                ? null
                : new Position(
                        positions.stream().mapToDouble(Position::x).sum() / positions.size(),
                        positions.stream().mapToDouble(Position::y).sum() / positions.size());
    }

    /** Whether the coordinates could be a longitude and a latitude. */
    public boolean fitsDegrees() {
        return Math.abs(x) <= 180 && Math.abs(y) <= 90;
    }

    /** The straight distance to another position, in the coordinates' own unit. */
    public double distanceTo(Position other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The distance in metres to a position in the same region, if both are in degrees. */
    public double metresTo(Position other) {
        double east = (x - other.x) * StrictMath.cos(Math.toRadians((y + other.y) / 2));
        return EARTH_RADIUS_METRES * Math.toRadians(StrictMath.hypot(east, y - other.y));
    }
}
