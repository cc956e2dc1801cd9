package org.weakmediator.format.roads.network;

import java.util.function.UnaryOperator;

/**
 * A one-way link between two nodes.
 *
 * @param fixed the minutes that distance and tolls add to its time
 */
public record RoadLink(String name, String from, String to, TravelTime time, double fixed) {
    /** The same link, with each end under the name that {@code renaming} gives it. */
    public RoadLink withEnds(UnaryOperator<String> renaming) {
        return new RoadLink(name, renaming.apply(from), renaming.apply(to), time, fixed);
    }
}
