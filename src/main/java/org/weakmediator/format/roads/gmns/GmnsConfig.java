package org.weakmediator.format.roads.gmns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.LengthUnit;
import org.weakmediator.format.roads.network.SpeedUnit;
import org.weakmediator.format.roads.network.Wording;
import org.weakmediator.format.roads.text.CsvFile;
import org.weakmediator.format.roads.text.CsvRow;
import org.weakmediator.format.roads.text.RoadFile;

/** What {@code config.csv} says. The name is empty, and a unit null, where neither it nor the user gives one. */
record GmnsConfig(
        String name,
        @Nullable LengthUnit lengthUnit,
        @Nullable SpeedUnit speedUnit) {
    /** Reads the file, if there is one. The user's options come first, so they can stand in for an unknown unit. */
    static GmnsConfig read(@Nullable RoadFile file, ImportOptions options, Wording wording) {
        List<GmnsConfig> rows = new ArrayList<>();
        if (file != null) {
            List<String> anyColumn =
                    List.of("long_length", "speed", "dataset_name", "short_length", "crs", "version_number");
            CsvFile.forEachRow(
                    file,
                    List.of(anyColumn),
                    row -> rows.add(new GmnsConfig(
                            row.text("dataset_name"),
                            options.lengthUnit() != null
                                    ? options.lengthUnit()
                                    : unit(row, "long_length", LengthUnit::named, wording.option("lengthUnit")),
                            options.speedUnit() != null
                                    ? options.speedUnit()
                                    : unit(row, "speed", SpeedUnit::named, wording.option("speedUnit")))));
        }
        return rows.isEmpty() ? new GmnsConfig("", options.lengthUnit(), options.speedUnit()) : rows.get(0);
    }

    private static <T> @Nullable T unit(CsvRow row, String column, Function<String, @Nullable T> named, String option) {
        String text = row.text(column);
        T unit = named.apply(text);
        if (unit == null && !text.isEmpty()) {
            throw row.error(column + " has the unknown unit " + RoadFile.quote(text) + "; give " + option);
        }
        return unit;
    }
}
