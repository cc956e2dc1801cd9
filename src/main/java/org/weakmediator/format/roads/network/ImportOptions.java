package org.weakmediator.format.roads.network;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to read a network's files. An option that may be null is so where the user left it to the files.
 *
 * @param distanceCost minutes of fixed cost for each unit of length, in the files' own unit
 * @param tollCost minutes of fixed cost for each unit of toll
 * @param timeUnit the unit of the free-flow times that the files give
 * @param demand the file of trips to read in place of the folder's own
 */
public record ImportOptions(
        @Nullable Double distanceCost,
        @Nullable Double tollCost,
        @Nullable LengthUnit lengthUnit,
        @Nullable SpeedUnit speedUnit,
        TimeUnit timeUnit,
        @Nullable Path demand,
        @Nullable Charset charset) {
    public static final ImportOptions DEFAULTS =
            new ImportOptions(null, null, null, null, TimeUnit.MINUTES, null, null);
}
