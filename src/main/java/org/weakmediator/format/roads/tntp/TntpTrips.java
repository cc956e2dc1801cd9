package org.weakmediator.format.roads.tntp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.text.RoadFile;

/** Reads a TNTP {@code _trips} file: lines of {@code Origin 1}, each followed by pairs such as {@code 2 : 100.0;}. */
final class TntpTrips {
    // The stated total is often rounded, so it may be off by this share.
    private static final double TOTAL_TOLERANCE = 1e-3;

    private final Predicate<String> isKnown;
    private final List<Demand> demand = new ArrayList<>();
    private @Nullable String origin;
    private double total;

    private TntpTrips(Predicate<String> isKnown) {
        this.isKnown = isKnown;
    }

    /** The pairs that have trips. {@code isKnown} says whether the network file has a zone or node of some number. */
    static List<Demand> read(RoadFile file, Predicate<String> isKnown, ImportNotes notes) {
        TntpTrips reader = new TntpTrips(isKnown);
        TntpFile text = new TntpFile(file);
        text.forEachRow(reader::add);
        if (reader.origin == null && text.metadata("TOTAL OD FLOW", 1) > 0) {
            throw file.error("it has no line such as 'Origin 1'; download it again, or remove it");
        }
        double declared = text.metadata("TOTAL OD FLOW", reader.total);
        if (Math.abs(declared - reader.total) > 0.5 + TOTAL_TOLERANCE * declared) {
            notes.warnings()
                    .add(file.name() + " has " + ImportNotes.number(reader.total) + " trips, but <TOTAL OD FLOW> is "
                            + ImportNotes.number(declared) + ". Check that the file is whole.");
        }
        return reader.demand;
    }

    private void add(TntpFile.Row row) {
        int next = 0;
        while (next < row.fields().size()) {
            if (row.fields().get(next).equalsIgnoreCase("origin")) {
                origin = row.node(next + 1, "the origin");
            } else if (origin == null) {
                throw row.error("trips must follow a line such as 'Origin 1'");
            } else {
                String destination = row.node(next, "a destination");
                add(
                        row,
                        new Demand(origin, destination, row.amount(next + 1, "the number of trips to " + destination)));
            }
            next += 2;
        }
    }

    private void add(TntpFile.Row row, Demand pair) {
        if (pair.trips() == 0) {
            return;
        }
        for (String zone : List.of(pair.origin(), pair.destination())) {
            if (!isKnown.test(zone)) {
                throw row.error("the network has no zone or node " + zone);
            }
        }
        total += pair.trips();
        demand.add(pair);
    }
}
