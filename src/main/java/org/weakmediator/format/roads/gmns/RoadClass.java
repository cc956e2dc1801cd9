package org.weakmediator.format.roads.gmns;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** A class of road, with the speed and capacity that a link of that class gets where its file gives none. */
enum RoadClass {
    MOTORWAY(110, 2000, "motorway|freeway|interstate"),
    TRUNK(90, 1800, "trunk|expressway|highway"),
    PRIMARY(60, 1200, "primary|arterial|ramp"),
    SECONDARY(50, 1000, "secondary"),
    TERTIARY(40, 800, "tertiary|collector"),
    RESIDENTIAL(30, 600, "residential|local|unclassified"),
    SERVICE(15, 300, "service|living|track"),
    /** A link that joins a zone or a building to the roads. It is not a real road, so it has no capacity to fill. */
    CONNECTOR(30, Double.NaN, "connector|centroid"),
    OTHER(50, 1000, ".*");

    private final double kmh;
    private final double laneCapacity;
    private final String words;

    RoadClass(double kmh, double laneCapacity, String words) {
        this.kmh = kmh;
        this.laneCapacity = laneCapacity;
        this.words = words;
    }

    /** The class of a facility type in lower case, such as {@code motorway_link} or {@code minor arterial}. */
    static RoadClass of(String type) {
        return Arrays.stream(values())
                .filter(road -> Pattern.compile(road.words).matcher(type).find())
                .findFirst()
                .orElse(OTHER);
    }

    double kmh() {
        return kmh;
    }

    /** Vehicles an hour in each lane. */
    double laneCapacity() {
        return laneCapacity;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
