package org.weakmediator.format.roads.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.csv.cell.LooseNames;

/** A unit in which a file may give its speeds. */
public enum SpeedUnit {
    KMH(1000, "km/h", "kmh|kph|kmph|km/hr?|kilomet(er|re)s?(per|/)hour"),
    MPH(1609.344, "mph", "mph|mi/hr?|miles?(per|/)hour"),
    MPS(3600, "m/s", "mps|m/s|met(er|re)s?(per|/)second");

    private final double metresPerHour;
    private final String label;
    private final String spellings;

    SpeedUnit(double metresPerHour, String label, String spellings) {
        this.metresPerHour = metresPerHour;
        this.label = label;
        this.spellings = spellings;
    }

    /** The unit with this name or abbreviation, or null. */
    public static @Nullable SpeedUnit named(String name) {
        return Arrays.stream(values())
                .filter(unit -> LooseNames.fold(name).matches(unit.spellings))
                .findFirst()
                .orElse(null);
    }

    public double metresPerHour() {
        return metresPerHour;
    }

    public String label() {
        return label;
    }
}
