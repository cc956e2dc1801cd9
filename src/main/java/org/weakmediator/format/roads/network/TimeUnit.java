package org.weakmediator.format.roads.network;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit in which a file may give its free-flow times. Neither format says which it is. */
public enum TimeUnit {
    SECONDS(1, "s|secs?|seconds?"),
    MINUTES(60, "mins?|minutes?"),
    HOURS(3600, "h|hrs?|hours?");

    private final int seconds;
    private final String spellings;

    TimeUnit(int seconds, String spellings) {
        this.seconds = seconds;
        this.spellings = spellings;
    }

    /** The unit with this name or abbreviation, or null. */
    public static @Nullable TimeUnit named(String name) {
        return Arrays.stream(values())
                .filter(unit -> name.toLowerCase(Locale.ROOT).matches(unit.spellings))
                .findFirst()
                .orElse(null);
    }

    /** A time in this unit, as minutes. */
    public double toMinutes(double time) {
        return time * (seconds / 60.0);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
