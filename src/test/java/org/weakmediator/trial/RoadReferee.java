package org.weakmediator.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import tools.jackson.databind.JsonNode;

/** Judges routes from the session's JSON and the suggestions' text alone, with JGraphT's shortest paths. */
public final class RoadReferee {
    private final Trial trial;
    private final Map<String, JsonNode> links = new LinkedHashMap<>();
    private final Set<String> ends = new HashSet<>();
    private Map<String, Double> tolls = Map.of();

    /** @param maxRegret the most that a route costs over the cheapest one at the same loads */
    public record Verdict(double maxRegret, double meanRegret, double meanCost, Map<String, Double> loads) {}

    private record Drivers(JsonNode type, String route) {}

    public RoadReferee(Trial trial) {
        this.trial = trial;
        trial.session()
                .at("/game/links")
                .forEach(link -> links.put(link.get("name").asString(), link));
        trial.session()
                .at("/game/nodes")
                .valueStream()
                .filter(node -> !node.path("through").asBoolean(true))
                .forEach(node -> ends.add(node.get("name").asString()));
    }

    /** Counts these tolls, by link, as part of the costs. Null stands for none. */
    public RoadReferee paying(Map<String, Double> published) {
        tolls = published == null ? Map.of() : published;
        return this;
    }

    /** @param routes gives each seat's suggestion */
    public Verdict judge(IntFunction<String> routes) {
        Map<Drivers, Integer> counts = tally(routes);
        Map<String, Double> loads = new LinkedHashMap<>();
        links.forEach((name, link) -> loads.put(name, link.path("background").asDouble(0)));
        counts.forEach((drivers, count) ->
                stepsOf(drivers).forEach(link -> loads.merge(link, count * weight(drivers), Double::sum)));
        Map<String, ShortestPathAlgorithm.SingleSourcePaths<String, String>> trees = new HashMap<>();
        double max = 0;
        double regrets = 0;
        double costs = 0;
        int players = 0;
        for (Map.Entry<Drivers, Integer> entry : counts.entrySet()) {
            JsonNode type = entry.getKey().type;
            double cost = stepsOf(entry.getKey()).stream()
                    .mapToDouble(link -> cost(link, loads.get(link)))
                    .sum();
            double regret = cost
                    - trees.computeIfAbsent(
                                    type.get("origin").asString(),
                                    origin -> from(origin, link -> cost(link, loads.get(link))))
                            .getWeight(type.get("destination").asString());
            max = Math.max(max, regret);
            regrets += entry.getValue() * regret;
            costs += entry.getValue() * cost;
            players += entry.getValue();
        }
        return new Verdict(max, regrets / players, costs / players, loads);
    }

    /** The most that any driver gains by switching, with her own load counted on the links that she would join. */
    public double largestGain(IntFunction<String> routes) {
        Map<String, Double> loads = judge(routes).loads;
        return tally(routes).keySet().stream()
                .mapToDouble(drivers -> gain(drivers.type, drivers.route, loads))
                .max()
                .orElse(0);
    }

    /** What one driver gains by her best switch to a route with room for her. */
    public double gain(JsonNode type, String route, Map<String, Double> loads) {
        Drivers driver = new Drivers(type, route);
        List<String> own = stepsOf(driver);
        ToDoubleFunction<String> cost = link -> {
            double load = loads.get(link) + (own.contains(link) ? 0 : weight(driver));
            return own.contains(link) || load <= capacity(link) * (1 + 1e-12) ? cost(link, load) : 1e30;
        };
        return own.stream().mapToDouble(cost).sum()
                - from(type.get("origin").asString(), cost)
                        .getWeight(type.get("destination").asString());
    }

    public double capacity(String link) {
        return links.get(link).path("capacity").asDouble(Double.POSITIVE_INFINITY);
    }

    /** The highest load as a share of its capacity. */
    public double fullest(Map<String, Double> loads) {
        return links.keySet().stream()
                .mapToDouble(link -> loads.get(link) / capacity(link))
                .max()
                .orElseThrow();
    }

    /** The cheapest routes from a node, at these costs by the links' names. */
    public ShortestPathAlgorithm.SingleSourcePaths<String, String> from(String origin, ToDoubleFunction<String> costs) {
        DirectedWeightedPseudograph<String, String> graph = new DirectedWeightedPseudograph<>(String.class);
        links.forEach((name, link) -> {
            String tail = link.get("from").asString();
            graph.addVertex(tail);
            graph.addVertex(link.get("to").asString());
            if (tail.equals(origin) || !ends.contains(tail)) {
                graph.addEdge(tail, link.get("to").asString(), name);
                graph.setEdgeWeight(name, costs.applyAsDouble(name));
            }
        });
        return new DijkstraShortestPath<>(graph).getPaths(origin);
    }

    private Map<Drivers, Integer> tally(IntFunction<String> routes) {
        Map<Drivers, Integer> counts = new LinkedHashMap<>();
        int seat = 0;
        for (Trial.Line line : trial.lines()) {
            Map<String, Integer> ofLine = new HashMap<>();
            for (int end = seat + line.count(); seat < end; seat++) {
                ofLine.merge(String.valueOf(routes.apply(seat)), 1, Integer::sum);
            }
            if (line.type() != null) {
                ofLine.forEach((route, count) -> counts.merge(new Drivers(line.type(), route), count, Integer::sum));
            }
        }
        counts.keySet().forEach(this::requireRoute);
        return counts;
    }

    private void requireRoute(Drivers drivers) {
        List<String> stops = new ArrayList<>(List.of(drivers.type.get("origin").asString()));
        for (String link : stepsOf(drivers)) {
            String at = stops.get(stops.size() - 1);
            if (!links.get(link).get("from").asString().equals(at) || (stops.size() > 1 && ends.contains(at))) {
                throw new AssertionError("Not a route: " + drivers);
            }
            stops.add(links.get(link).get("to").asString());
        }
        assertThat(stops)
                .doesNotHaveDuplicates()
                .endsWith(drivers.type.get("destination").asString());
    }

    public double cost(String link, double load) {
        return tolls.getOrDefault(link, 0.0)
                + links.get(link).path("fixed").asDouble(0)
                + Referee.curve(links.get(link).get("cost"), load);
    }

    private static List<String> stepsOf(Drivers drivers) {
        return List.of(drivers.route.split("\\|"));
    }

    private static double weight(Drivers drivers) {
        return drivers.type.path("weight").asDouble(1);
    }
}
