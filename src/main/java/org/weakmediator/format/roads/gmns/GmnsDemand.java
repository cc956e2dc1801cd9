package org.weakmediator.format.roads.gmns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.text.CsvFile;
import org.weakmediator.format.roads.text.CsvRow;
import org.weakmediator.format.roads.text.RoadFile;

/**
 * What {@code demand.csv} holds.
 *
 * @param pairs the rows that have trips, between the ids of zones
 * @param zoneNames the names that it gives to zones, by their ids
 * @param firstLines the first line on which each zone has trips, by its id
 */
record GmnsDemand(List<Demand> pairs, Map<String, String> zoneNames, Map<String, Long> firstLines) {
    private static final String[] ORIGIN = {"o_zone_id", "orig_taz", "origin", "from_zone_id"};
    private static final String[] DESTINATION = {"d_zone_id", "dest_taz", "destination", "to_zone_id"};
    private static final String[] TRIPS = {"volume", "total", "trips", "demand", "flow"};

    /** Reads the file. With no file there is no demand. */
    static GmnsDemand read(@Nullable RoadFile file, ImportNotes notes) {
        GmnsDemand demand = new GmnsDemand(new ArrayList<>(), new HashMap<>(), new LinkedHashMap<>());
        if (file != null) {
            CsvFile.forEachRow(
                    file,
                    List.of(List.of(ORIGIN), List.of(DESTINATION), List.of(TRIPS)),
                    row -> demand.add(row, notes));
        }
        return demand;
    }

    private void add(CsvRow row, ImportNotes notes) {
        // Interning shares one string for each zone among millions of rows.
        String origin = row.requiredId(ORIGIN).intern();
        String destination = row.requiredId(DESTINATION).intern();
        addName(origin, row.text("o_zone_name"));
        addName(destination, row.text("d_zone_name"));
        double trips = row.amount(TRIPS);
        if (Double.isNaN(trips)) {
            notes.assumed().count("Rows of demand with no volume, taken as 0", "line " + row.line());
        } else if (trips > 0) {
            pairs.add(new Demand(origin, destination, trips));
            firstLines.putIfAbsent(origin, row.line());
            firstLines.putIfAbsent(destination, row.line());
        }
    }

    private void addName(String zone, String name) {
        if (!name.isEmpty()) {
            zoneNames.putIfAbsent(zone, name);
        }
    }
}
