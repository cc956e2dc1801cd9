package org.weakmediator.format.roads.gmns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.format.roads.network.TravelTime;
import org.weakmediator.format.roads.network.UniqueNames;

/** Turns the rows of {@code link.csv} into named one-way links: one for a directed row, and two for any other. */
final class OneWayLinks {
    private OneWayLinks() {}

    /** The links, whose ends are still the ids of the file's nodes. */
    static List<RoadLink> of(List<GmnsLink> rows, GmnsCosts costs, UniqueNames names, ImportNotes notes) {
        Set<List<String>> listed =
                rows.stream().map(row -> List.of(row.from(), row.to())).collect(Collectors.toSet());
        Set<String> ids = new HashSet<>();
        List<RoadLink> links = new ArrayList<>();
        for (GmnsLink row : rows) {
            String where = "line " + row.line();
            if (row.id().isEmpty()) {
                notes.assumed().count("Links with no link_id, named by their lines", where);
            } else if (!ids.add(row.id())) {
                notes.assumed().count("Links that repeat a link_id, kept as links of their own", where);
            }
            if (Double.isNaN(row.length()) && Double.isNaN(row.curve().free())) {
                notes.assumed().count("Links with no length, measured on the map", where);
            }
            String id = row.id().isEmpty() ? where : UniqueNames.part(row.id());
            TravelTime time = costs.time(row);
            double fixed = costs.fixed(row);
            links.add(new RoadLink(names.take(name(row, id)), row.from(), row.to(), time, fixed));
            if (isTwoWay(row, listed, notes)) {
                notes.assumed().count("Two-way links, made into two links that each have the row's lanes", where);
                links.add(new RoadLink(names.take(name(row, id + " reverse")), row.to(), row.from(), time, fixed));
            }
        }
        return links;
    }

    /**
     * Whether a row stands for both directions. Files from before {@code directed} say so with a {@code dir_flag} of 0,
     * but that can also mean only that the link has no shape, so it counts only if no row goes the other way.
     */
    private static boolean isTwoWay(GmnsLink row, Set<List<String>> listed, ImportNotes notes) {
        if (row.directed() != null) {
            return !row.directed();
        }
        String where = "line " + row.line();
        if (row.dirFlag() == 0 && !listed.contains(List.of(row.to(), row.from()))) {
            return true;
        }
        if (row.dirFlag() != 1) {
            notes.assumed()
                    .count(
                            "Links without directed or a dir_flag of 1, taken to go from from_node_id to to_node_id only",
                            where);
        }
        return false;
    }

    private static String name(GmnsLink row, String id) {
        String street = UniqueNames.part(row.street());
        return street.isEmpty() || street.equals(id) ? id : street + " (" + id + ")";
    }
}
