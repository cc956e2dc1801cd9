package org.weakmediator.format.roads.gmns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.network.Position;
import org.weakmediator.format.roads.text.CsvFile;
import org.weakmediator.format.roads.text.CsvRow;
import org.weakmediator.format.roads.text.RoadFile;

/**
 * A row of {@code node.csv}. Its texts are empty where the file has none.
 *
 * @param centroid whether the file calls it a centroid, which stands for a zone and is not a junction
 */
record GmnsNode(
        String id, String name, String zone, @Nullable Position position, boolean centroid) {
    /** The file's nodes by their ids, in its order. */
    static Map<String, GmnsNode> readAll(RoadFile file) {
        Map<String, GmnsNode> nodes = new LinkedHashMap<>();
        CsvFile.forEachRow(file, List.of(List.of("node_id")), row -> {
            GmnsNode node = of(row);
            GmnsNode earlier = nodes.putIfAbsent(node.id(), node);
            if (earlier != null && !earlier.equals(node)) {
                throw row.error("node_id " + RoadFile.quote(node.id()) + " is used twice");
            }
        });
        return nodes;
    }

    private static GmnsNode of(CsvRow row) {
        double x = row.number("x_coord");
        double y = row.number("y_coord");
        String kinds = (row.text("node_type") + row.text("activity_type")).toLowerCase(Locale.ROOT);
        return new GmnsNode(
                row.requiredId("node_id"),
                row.text("name"),
                row.id("zone_id"),
                Double.isNaN(x) || Double.isNaN(y) ? null : new Position(x, y),
                kinds.contains("centroid"));
    }
}
