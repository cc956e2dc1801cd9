package org.weakmediator.format.roads.gmns;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.weakmediator.format.roads.network.Position;

/** Measures links by the coordinates of their nodes and shapes. */
final class GmnsMap {
    private static final Pattern POINT = Pattern.compile("[(,]\\s*(-?\\d+(?:\\.\\d*)?)\\s+(-?\\d+(?:\\.\\d*)?)");

    private final Map<String, Position> positions = new HashMap<>();
    private final boolean inDegrees;

    GmnsMap(Collection<GmnsNode> nodes) {
        for (GmnsNode node : nodes) {
            if (node.position() != null) {
                positions.put(node.id(), node.position());
            }
        }
        inDegrees = positions.values().stream().allMatch(Position::fitsDegrees);
    }

    /** Whether the coordinates are longitudes and latitudes, as far as their size shows. */
    boolean inDegrees() {
        return inDegrees;
    }

    /** The distance between a link's ends, or NaN if one has no position. Projected coordinates count as metres. */
    double straightMetres(GmnsLink link) {
        Position from = positions.get(link.from());
        Position to = positions.get(link.to());
        if (from == null || to == null) {
            return Double.NaN;
        }
        return inDegrees ? from.metresTo(to) : from.distanceTo(to);
    }

    /** A link's length along its shape, or else between its ends. It is NaN unless the coordinates are degrees. */
    double metres(GmnsLink link) {
        List<Position> shape = POINT.matcher(link.shape())
                .results()
                .map(point -> new Position(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))))
                .toList();
        if (shape.size() < 2 || !shape.stream().allMatch(Position::fitsDegrees)) {
            return inDegrees ? straightMetres(link) : Double.NaN;
        }
        return IntStream.range(1, shape.size())
                .mapToDouble(i -> shape.get(i - 1).metresTo(shape.get(i)))
                .sum();
    }
}
