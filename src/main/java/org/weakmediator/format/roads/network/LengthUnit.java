package org.weakmediator.format.roads.network;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit in which a file may give the lengths of its links. */
public enum LengthUnit {
    METRES(1, "m", "meter", "meters", "metre", "metres"),
    KILOMETRES(1000, "km", "kilometer", "kilometers", "kilometre", "kilometres"),
    FEET(0.3048, "ft", "foot", "feet"),
    MILES(1609.344, "mi", "mile", "miles");

    private final double metres;
    private final String spellings;

    LengthUnit(double metres, String... spellings) {
        this.metres = metres;
        this.spellings = String.join("|", spellings);
    }

    /** The unit with this name or abbreviation, or null. */
    public static @Nullable LengthUnit named(String name) {
        return Arrays.stream(values())
                .filter(unit -> name.toLowerCase(Locale.ROOT).matches(unit.spellings))
                .findFirst()
                .orElse(null);
    }

    public double metres() {
        return metres;
    }

    /** The unit of speed that usually goes with this one. */
    public SpeedUnit usualSpeedUnit() {
        return this == FEET || this == MILES ? SpeedUnit.MPH : SpeedUnit.KMH;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
