package org.weakmediator.format.roads.gmns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.TimeUnit;
import org.weakmediator.format.roads.network.TravelTime;
import org.weakmediator.format.roads.text.CsvFile;
import org.weakmediator.format.roads.text.CsvRow;
import org.weakmediator.format.roads.text.RoadFile;

/**
 * A row of {@code link.csv}, in the file's own units. A number is NaN, and a text empty, where the file has none.
 *
 * @param directed null where the file does not say
 * @param dirFlag its {@code dir_flag}
 * @param shape its geometry as well-known text, kept only where it has no length
 * @param laneCapacity vehicles an hour in each lane
 * @param curve its own BPR curve, from the {@code VDF_} columns. Its time is in minutes, and its capacity is that of
 *     all lanes together.
 */
record GmnsLink(
        long line,
        String id,
        String street,
        String from,
        String to,
        @Nullable Boolean directed,
        double dirFlag,
        RoadClass road,
        double length,
        String shape,
        double speed,
        double lanes,
        double laneCapacity,
        double toll,
        TravelTime curve) {

    /**
     * The links that cars can use.
     *
     * @param isNode whether an id is a node's
     */
    static List<GmnsLink> readAll(RoadFile file, Predicate<String> isNode, TimeUnit timeUnit, ImportNotes notes) {
        List<GmnsLink> links = new ArrayList<>();
        Map<String, RoadClass> classes = new HashMap<>();
        CsvFile.forEachRow(file, List.of(List.of("from_node_id"), List.of("to_node_id")), row -> {
            String where = "line " + row.line();
            String type =
                    row.text("link_type_name", "facility_type", "link_type").toLowerCase(Locale.ROOT);
            if (!CarAccess.allows(row.text("allowed_uses", "allowed_use").toLowerCase(Locale.ROOT), type)) {
                notes.leftOut().count("Links that are not for cars, such as railways and footways", where);
                return;
            }
            GmnsLink link = of(row, classes.computeIfAbsent(type, RoadClass::of), timeUnit);
            for (String end : List.of(link.from(), link.to())) {
                if (!isNode.test(end)) {
                    throw row.error("node " + RoadFile.quote(end) + " is not in the file of nodes");
                }
            }
            if (link.from().equals(link.to())) {
                notes.leftOut().count("Links from a node to itself", where);
            } else if (link.lanes() == 0
                    && link.road() != RoadClass.CONNECTOR
                    && !(link.curve().capacity() > 0)) {
                notes.leftOut().count("Links with 0 lanes", where);
            } else {
                links.add(link);
            }
        });
        if (links.isEmpty()) {
            throw file.error("it has no links that cars can use");
        }
        return links;
    }

    private static GmnsLink of(CsvRow row, RoadClass road, TimeUnit timeUnit) {
        double length = row.amount("length");
        return new GmnsLink(
                row.line(),
                row.id("link_id", "road_link_id"),
                row.text("name"),
                row.requiredId("from_node_id"),
                row.requiredId("to_node_id"),
                row.text("directed").isEmpty() ? null : row.flag("directed"),
                row.number("dir_flag"),
                road,
                length,
                Double.isNaN(length) ? row.text("geometry") : "",
                row.amount("free_speed"),
                row.amount("lanes"),
                row.amount("capacity"),
                row.number("toll", "VDF_toll1", "VDF_toll"),
                new TravelTime(
                        timeUnit.toMinutes(row.amount("VDF_fftt1", "VDF_fftt")),
                        row.amount("VDF_cap1", "VDF_cap"),
                        row.amount("VDF_alpha1", "VDF_alpha"),
                        row.amount("VDF_beta1", "VDF_beta")));
    }
}
