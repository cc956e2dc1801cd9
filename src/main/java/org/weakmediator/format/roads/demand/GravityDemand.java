package org.weakmediator.format.roads.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.RoadNetwork;

/**
 * Makes up a demand by a gravity model. Each zone gets a random size. A trip starts in a zone in proportion to its
 * size, and ends in one in proportion to its size times {@code exp(-cost / mean cost from the origin)}, on empty roads.
 */
public final class GravityDemand {
    // The standard deviation of the logarithm of a zone's size. Most zones are within a factor of 3 of the median.
    private static final double SIZE_SPREAD = 0.6;

    private GravityDemand() {}

    /** Exactly this many trips, the same for the same seed, or none if no zone has a route to another. */
    public static List<Demand> generate(RoadNetwork network, int trips, long seed) {
        RoadGraph graph = new RoadGraph(network);
        List<String> zones = network.zones();
        int[] nodes = zones.stream().mapToInt(graph::number).toArray();
        // Random and StrictMath give the same numbers on every JVM.
        Random random = new Random(seed);
        double[] sizes = new double[nodes.length];
        double[] departures = new double[nodes.length];
        for (int zone = 0; zone < nodes.length; zone++) {
            sizes[zone] = StrictMath.exp(SIZE_SPREAD * random.nextGaussian());
            BitSet reached = graph.reachableFrom(nodes[zone]);
            reached.clear(nodes[zone]);
            departures[zone] = Arrays.stream(nodes).anyMatch(reached::get) ? sizes[zone] : 0;
        }
        List<Demand> demand = new ArrayList<>();
        int[] leaving = draw(departures, trips, random);
        for (int origin = 0; origin < nodes.length; origin++) {
            if (leaving[origin] > 0) {
                int[] arriving = draw(attractions(graph, nodes, sizes, origin), leaving[origin], random);
                for (int destination = 0; destination < nodes.length; destination++) {
                    if (arriving[destination] > 0) {
                        demand.add(new Demand(zones.get(origin), zones.get(destination), arriving[destination]));
                    }
                }
            }
        }
        return demand;
    }

    private static double[] attractions(RoadGraph graph, int[] nodes, double[] sizes, int origin) {
        double[] toNodes = graph.costsFrom(nodes[origin]);
        toNodes[nodes[origin]] = Double.POSITIVE_INFINITY;
        double[] costs = Arrays.stream(nodes).mapToDouble(node -> toNodes[node]).toArray();
        double mean = Arrays.stream(costs).filter(Double::isFinite).average().orElse(0);
        double scale = mean > 0 ? mean : 1;
        return IntStream.range(0, nodes.length)
                .mapToDouble(zone -> sizes[zone] * StrictMath.exp(-costs[zone] / scale))
                .toArray();
    }

    /** How many of some draws fall on each index, with chances in proportion to the weights. None do if all are 0. */
    private static int[] draw(double[] weights, int draws, Random random) {
        int[] possible =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        double[] cumulative = new double[possible.length];
        double total = 0;
        for (int i = 0; i < possible.length; i++) {
            total += weights[possible[i]];
            cumulative[i] = total;
        }
        int[] counts = new int[weights.length];
        for (int i = 0; i < draws && possible.length > 0; i++) {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * total);
            counts[possible[found < 0 ? -found - 1 : found]]++;
        }
        return counts;
    }
}
