package org.weakmediator.format.roads;

import org.jspecify.annotations.Nullable;

/**
 * Who travels in an imported session. Each number is null where the user left it to the files.
 *
 * @param trips how many trips to make up in place of the files' demand
 * @param seed fixes those trips
 * @param zones how many zones to choose, for a network that has none
 */
public record CrowdOptions(
        @Nullable Integer trips,
        long seed,
        @Nullable Integer seats,
        @Nullable Integer zones) {
    public static final CrowdOptions DEFAULTS = new CrowdOptions(null, 1, null, null);
}
