package org.weakmediator.format.roads;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.weakmediator.format.roads.text.LocalFile;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.format.roads.tntp.TntpFile;
import tools.jackson.databind.JsonNode;

/**
 * The flows of a TNTP {@code _flow} file, which are a network's best known equilibrium. The file names a link only by
 * its ends, so parallel links are compared by their sum.
 */
public final class PublishedFlows {
    private final RoadFile file;
    private final Map<Ends, Flow> flows = new LinkedHashMap<>();

    private record Ends(String from, String to) {
        @Override
        public String toString() {
            return "from " + from + " to " + to;
        }
    }

    private record Flow(double volume, long line) {}

    private PublishedFlows(RoadFile file) {
        this.file = file;
    }

    /**
     * Reads a file, gzipped or not, whose rows start with a link's two ends and its volume. It may have a header or
     * metadata, and colons and semicolons between its fields.
     *
     * @throws InvalidInputException with the file, the line and the cause
     */
    public static PublishedFlows read(Path path) {
        PublishedFlows published = new PublishedFlows(new RoadFile(new LocalFile(path), null));
        new TntpFile(published.file).forEachRow(published::add);
        if (published.total() == 0) {
            throw published.file.error("it has no flows");
        }
        return published;
    }

    /** The sum of the volumes of all links. */
    public double total() {
        return flows.values().stream().mapToDouble(Flow::volume).sum();
    }

    /**
     * The L1 distance between some loads and these flows, as a share of {@link #total}.
     *
     * @param links a network game's {@code links}
     * @param loads the load of each link by its name. A link that is not there has none.
     * @throws InvalidInputException if the file is of another network
     */
    public double relativeDistance(JsonNode links, Map<String, Double> loads) {
        Map<Ends, Double> summed = new LinkedHashMap<>();
        for (JsonNode link : links) {
            Ends ends = new Ends(link.path("from").asString(), link.path("to").asString());
            summed.merge(ends, loads.getOrDefault(link.path("name").asString(), 0.0), Double::sum);
        }
        if (summed.isEmpty()) {
            throw file.error("flows can only be compared with a game of the kind network");
        }
        double distance = 0;
        for (Map.Entry<Ends, Flow> entry : flows.entrySet()) {
            Flow flow = entry.getValue();
            // An import leaves out closed links and loops, but those carry nothing.
            if (flow.volume() > 0 && !summed.containsKey(entry.getKey())) {
                throw file.error(
                        flow.line(),
                        "the game has no link " + entry.getKey() + ", so these flows are of another network");
            }
            distance += Math.abs(summed.getOrDefault(entry.getKey(), 0.0) - flow.volume());
        }
        for (Ends ends : summed.keySet()) {
            if (!flows.containsKey(ends)) {
                throw file.error(
                        "it has no flow for the game's link " + ends + ", so it is cut short or of another network");
            }
        }
        return distance / total();
    }

    private void add(TntpFile.Row row) {
        if (flows.isEmpty() && row.isHeader()) {
            return;
        }
        // Some files add a capacity and a cost. A row of a _net file is longer, and its capacity would pass for a
        // volume.
        if (row.fields().size() > 6) {
            throw row.error(
                    "it has " + row.fields().size() + " fields, but a row of flows has from, to, volume and cost");
        }
        flows.merge(
                new Ends(row.node(0, "the from node"), row.node(1, "the to node")),
                new Flow(row.amount(2, "the volume"), row.line()),
                (first, parallel) -> new Flow(first.volume() + parallel.volume(), first.line()));
    }
}
