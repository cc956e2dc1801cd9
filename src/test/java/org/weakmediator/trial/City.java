package org.weakmediator.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A generated road grid with BPR links. Each trip may take any of a few random shortest paths by the number of links. */
public final class City {
    private City() {}

    /** A grid of side × side crossings, with routes × pairs actions and equal demand between the pairs. */
    public static Trial of(int side, int pairs, int routes, int tripsAPair) {
        SplittableRandom random = new SplittableRandom(side);
        Trial trial = Trial.of(
                "{'seats': %d, 'mechanism': 'tatonnement', 'game': {'kind': 'congestion'}}", pairs * tripsAPair);
        ObjectNode game = (ObjectNode) trial.session().get("game");
        ArrayNode actions = game.putArray("actions");
        Map<String, Double> evenLoads = new TreeMap<>();
        for (int pair = 0; pair < pairs; pair++) {
            int from = random.nextInt(side * side);
            int to = (from + random.nextInt(1, side * side)) % (side * side);
            ObjectNode type = JsonNodeFactory.instance.objectNode();
            ArrayNode allowed = type.putArray("allowed");
            for (int route = 0; route < routes; route++) {
                ObjectNode uses =
                        actions.addObject().put("name", pair + "#" + route).putObject("uses");
                allowed.add(pair + "#" + route);
                for (String link : path(from, to, side, random)) {
                    uses.put(link, 1);
                    evenLoads.merge(link, (double) tripsAPair / routes, Double::sum);
                }
            }
            trial.lines().add(new Trial.Line(type, tripsAPair));
        }
        double typicalLoad = evenLoads.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        ArrayNode resources = game.putArray("resources");
        evenLoads
                .keySet()
                .forEach(link -> resources
                        .addObject()
                        .put("name", link)
                        .putObject("cost")
                        .put("kind", "bpr")
                        .put("free", random.nextInt(2, 7))
                        .put("capacity", typicalLoad * random.nextDouble(0.5, 1.5)));
        return trial;
    }

    private static List<String> path(int from, int to, int side, SplittableRandom random) {
        List<String> links = new ArrayList<>();
        for (int at = from; at != to; ) {
            int across = to % side - at % side;
            int down = to / side - at / side;
            int next = at
                    + (random.nextInt(Math.abs(across) + Math.abs(down)) < Math.abs(across)
                            ? Integer.signum(across)
                            : side * Integer.signum(down));
            links.add(at + ">" + next);
            at = next;
        }
        return links;
    }
}
