package org.weakmediator.format.roads.network;

import org.weakmediator.game.json.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A link's time in minutes by the BPR formula: {@code free * (1 + b * (load / capacity)^power)}. No part is negative.
 */
public record TravelTime(double free, double capacity, double b, double power) {
    private static final int MOST_DOUBLINGS = 10;

    public static TravelTime constant(double minutes) {
        return new TravelTime(minutes, 1, 0, 0);
    }

    /** Whether the time rises with the load, which is the only case that needs a capacity. */
    public boolean congests() {
        return free > 0 && b > 0 && power > 0;
    }

    /** Whether the curve is infinitely steep at a load of 0. No game takes that, so it is written as points. */
    public boolean isApproximated() {
        return congests() && power < 1;
    }

    /** The time on the empty link. Any load to the power of 0 is 1, so that power adds {@code b} at every load. */
    public double whenEmpty() {
        return power == 0 ? free * (1 + b) : free;
    }

    /** The time as a game's cost curve. */
    public ObjectNode toJson() {
        ObjectNode curve = Json.MAPPER.createObjectNode();
        if (!congests()) {
            return curve.put("kind", "linear").put("intercept", whenEmpty()).put("slope", 0);
        }
        if (!isApproximated()) {
            return curve.put("kind", "bpr")
                    .put("free", free)
                    .put("capacity", capacity)
                    .put("b", b)
                    .put("power", power);
        }
        ArrayNode points = curve.put("kind", "points").putArray("points");
        points.addArray().add(0).add(free);
        for (int doublings = -MOST_DOUBLINGS; doublings <= MOST_DOUBLINGS; doublings++) {
            double share = Math.scalb(1.0, doublings);
            points.addArray().add(share * capacity).add(free * (1 + b * StrictMath.pow(share, power)));
        }
        return curve;
    }
}
