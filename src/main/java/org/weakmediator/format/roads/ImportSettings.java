package org.weakmediator.format.roads;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.LengthUnit;
import org.weakmediator.format.roads.network.SpeedUnit;
import org.weakmediator.format.roads.network.TimeUnit;
import org.weakmediator.format.roads.network.Wording;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Problem;

/**
 * Checks an import's options as a command or a request gives them, each null where it was left out. A bad one is an
 * {@link InvalidInputException} that names its flag or its field.
 */
public record ImportSettings(Wording wording) {
    /** The options for reading the files. */
    public ImportOptions files(
            @Nullable Double distanceCost,
            @Nullable Double tollCost,
            @Nullable String lengthUnit,
            @Nullable String speedUnit,
            @Nullable String timeUnit,
            @Nullable Path demand,
            @Nullable Charset charset) {
        require(isRate(distanceCost), "distanceCost", "must be a number from 0 to 1e15");
        require(isRate(tollCost), "tollCost", "must be a number from 0 to 1e15");
        LengthUnit length = lengthUnit == null ? null : LengthUnit.named(lengthUnit);
        require(lengthUnit == null || length != null, "lengthUnit", "must be m, km, ft or mi");
        SpeedUnit speed = speedUnit == null ? null : SpeedUnit.named(speedUnit);
        require(speedUnit == null || speed != null, "speedUnit", "must be km/h, mph or m/s");
        TimeUnit time = timeUnit == null ? TimeUnit.MINUTES : TimeUnit.named(timeUnit);
        require(time != null, "timeUnit", "must be s, min or h");
        return new ImportOptions(distanceCost, tollCost, length, speed, Objects.requireNonNull(time), demand, charset);
    }

    /** The options for who travels. */
    public CrowdOptions crowd(
            @Nullable Integer trips, @Nullable Long seed, @Nullable Integer seats, @Nullable Integer zones) {
        String range = "must be from 1 to " + ImportNotes.number(Problem.MOST_SEATS);
        require(trips == null || (trips >= 1 && trips <= Problem.MOST_SEATS), "trips", range);
        require(seats == null || (seats >= 1 && seats <= Problem.MOST_SEATS), "seats", range);
        require(zones == null || zones >= 2, "zones", "must be at least 2");
        require(seed == null || trips != null, "seed", "fixes made-up trips, so it needs " + wording.option("trips"));
        return new CrowdOptions(trips, Objects.requireNonNullElse(seed, 1L), seats, zones);
    }

    private static boolean isRate(@Nullable Double minutes) {
        return minutes == null || (minutes >= 0 && minutes <= Json.LARGEST_NUMBER);
    }

    private void require(boolean holds, String field, String rule) {
        if (!holds) {
            throw InvalidInputException.invalid(wording.name(field), rule);
        }
    }
}
