package org.weakmediator.format.roads.gmns;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.LengthUnit;
import org.weakmediator.format.roads.network.SpeedUnit;

/**
 * The units of a network's lengths and speeds. Few networks state theirs, and the programs that write GMNS differ, so
 * they are mostly worked out from the map.
 *
 * @param basis says where the unit of length came from
 * @param guessed whether a unit that matters came from neither the user, the files nor the map
 */
record GmnsUnits(LengthUnit length, SpeedUnit speed, String basis, boolean guessed) {
    // A typical link is about as long as the straight line between its ends. The range is too narrow to hold both a
    // kilometre and a mile.
    private static final double LEAST_DETOUR = 0.9;
    private static final double MOST_DETOUR = 1.4;

    // No typical link is this many miles or kilometres long, and hardly any is this few metres.
    private static final double LONGEST_IN_LARGE_UNITS = 20;

    static GmnsUnits of(GmnsConfig config, List<GmnsLink> links, GmnsMap map) {
        LengthUnit length = config.lengthUnit();
        String basis = "as stated";
        if (length == null && links.stream().allMatch(link -> Double.isNaN(link.length()))) {
            return forMeasuredLinks(config, links);
        }
        if (length == null) {
            length = fromMap(links, map);
            basis = "to judge by the nodes' coordinates";
        }
        boolean guessed = length == null;
        if (length == null) {
            boolean small = median(links.stream().map(GmnsLink::length)) > LONGEST_IN_LARGE_UNITS;
            boolean metric = config.speedUnit() != null && config.speedUnit() != SpeedUnit.MPH;
            length = small ? LengthUnit.METRES : metric ? LengthUnit.KILOMETRES : LengthUnit.MILES;
            basis = "to judge by their size alone";
        }
        return new GmnsUnits(
                length, Objects.requireNonNullElse(config.speedUnit(), length.usualSpeedUnit()), basis, guessed);
    }

    /** The units where no link has a length, so all are measured on the map. Only a speed can then be misread. */
    private static GmnsUnits forMeasuredLinks(GmnsConfig config, List<GmnsLink> links) {
        SpeedUnit speed = Objects.requireNonNullElse(config.speedUnit(), SpeedUnit.KMH);
        return new GmnsUnits(
                speed == SpeedUnit.MPH ? LengthUnit.MILES : LengthUnit.KILOMETRES,
                speed,
                "as measured on the map",
                config.speedUnit() == null && links.stream().anyMatch(link -> link.speed() > 0));
    }

    void describe(ImportNotes notes) {
        (guessed ? notes.warnings() : notes.assumed())
                .add("Lengths are in " + length.label() + ", " + basis + ", and speeds in " + speed.label() + ". "
                        + notes.wording().option("lengthUnit") + " and "
                        + notes.wording().option("speedUnit") + " change that.");
    }

    /** The unit in which the links are as long as the map shows them, or null if there is none. */
    private static @Nullable LengthUnit fromMap(List<GmnsLink> links, GmnsMap map) {
        double unitsPerMetre = median(links.stream().map(link -> link.length() / map.straightMetres(link)));
        for (LengthUnit unit : LengthUnit.values()) {
            double detour = unitsPerMetre * unit.metres();
            // Projected coordinates may themselves be feet, so lengths that match them prove nothing.
            if (detour >= LEAST_DETOUR && detour <= MOST_DETOUR && (map.inDegrees() || unit != LengthUnit.METRES)) {
                return unit;
            }
        }
        return null;
    }

    /** The median of the values that are finite and above 0, or NaN if there is none. */
    private static double median(Stream<Double> values) {
        List<Double> sorted =
                values.filter(x -> x > 0 && Double.isFinite(x)).sorted().toList();
        return sorted.isEmpty() ? Double.NaN : sorted.get(sorted.size() / 2);
    }
}
