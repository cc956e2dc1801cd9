package org.weakmediator.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.Zones;

/** Generated road networks with their trips. */
public final class Roads {
    private Roads() {}

    /**
     * A few nodes joined at random, with all that makes a network unkind: links that cost nothing, parallel links,
     * loops, dead ends, walls, nodes that no route may pass, and pairs with no route.
     */
    public static Trial random(long seed, int nodes, int driversATrip) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> links = new ArrayList<>();
        double scale = 4.0 * driversATrip;
        for (int link = 0; link < 3 * nodes; link++) {
            int from = link < nodes ? link : random.nextInt(nodes);
            int to = link == 0 ? 1 : random.nextInt(nodes);
            int free = 1 + random.nextInt(4);
            String cost = switch (random.nextInt(6)) {
                case 0 -> "0";
                case 1 -> format("{'kind': 'linear', 'intercept': %d, 'slope': 0}, 'fixed': 0.5", free);
                case 2 -> format("{'kind': 'linear', 'intercept': 0, 'slope': %s}", free / scale);
                case 3 -> format("{'kind': 'points', 'points': [[%s, %d], [%s, 20]]}", scale, free, 1.5 * scale);
                default ->
                    format(
                            "{'kind': 'bpr', 'free': %d, 'capacity': %s}, 'background': %s",
                            free, scale, random.nextInt(2) * scale / 4);
            };
            links.add(format("{'name': 'l%d', 'from': 'n%d', 'to': 'n%d', 'cost': %s}", link, from, to, cost));
        }
        List<String> ends = IntStream.range(0, nodes)
                .filter(node -> random.nextInt(5) == 0)
                .mapToObj(node -> format("{'name': 'n%d', 'through': false}", node))
                .toList();
        Trial trial = Trial.of(
                "{'seats': %d, 'game': {'kind': 'network', 'links': %s, 'nodes': %s, 'limits': {'weight': [0.25, 2]}}}",
                nodes * nodes * driversATrip, links, ends);
        Zones zones = game(trial).zones();
        for (int origin = 0; origin < zones.size(); origin++) {
            for (int destination = 0; destination < zones.size(); destination++) {
                if (zones.hasTrip(origin, destination)) {
                    trial.add(
                            1 + random.nextInt(driversATrip),
                            "{'origin': '%s', 'destination': '%s', 'weight': %s}",
                            zones.names().get(origin),
                            zones.names().get(destination),
                            seed % 2 == 0 ? 1 : random.nextDouble(0.25, 2));
                }
            }
        }
        return trial;
    }

    /**
     * A square grid of two-way streets, with a faster road on every fourth line, and zones that hang off it by links of
     * constant cost. Near zones exchange more trips than far ones.
     *
     * @param busy the mean load of a street over its capacity, roughly
     */
    public static Trial grid(int side, int zones, int seats, double busy) {
        SplittableRandom random = new SplittableRandom(side);
        double capacity = seats * (1 + side / 8.0) / (4.0 * side * side) / busy;
        List<String> links = new ArrayList<>();
        for (int node = 0; node < side * side; node++) {
            for (int next : new int[] {node % side == side - 1 ? -1 : node + 1, node + side}) {
                if (next >= 0 && next < side * side) {
                    boolean fast = (next == node + 1 ? node / side : node % side) % 4 == 1;
                    addBothWays(
                            links,
                            "n" + node,
                            "n" + next,
                            format(
                                    "{'kind': 'bpr', 'free': %s, 'capacity': %s}",
                                    random.nextDouble(2, 5) * (fast ? 0.6 : 1),
                                    capacity * random.nextDouble(0.6, 1.4) * (fast ? 2 : 1)));
                }
            }
        }
        int[] homes = IntStream.range(0, zones)
                .map(zone -> zone * side * side / zones)
                .toArray();
        for (int zone = 0; zone < zones; zone++) {
            addBothWays(links, "z" + zone, "n" + homes[zone], "0");
        }
        Trial trial = Trial.of(
                "{'seats': %d, 'game': {'kind': 'network', 'links': %s, 'zones': %s}}",
                seats,
                links,
                IntStream.range(0, zones).mapToObj(zone -> "'z" + zone + "'").toList());
        double[] pulls = new double[zones * zones];
        Arrays.setAll(pulls, pair -> {
            int from = homes[pair / zones];
            int to = homes[pair % zones];
            return from == to
                    ? 0
                    : random.nextDouble()
                            * Math.exp(
                                    -8.0 * Math.hypot(from / side - to / side, from % side - to % side) / (8 + side));
        });
        Arrays.parallelPrefix(pulls, Double::sum);
        for (int pair = 1; pair < pulls.length; pair++) {
            int count = (int) (seats * (pulls[pair] / pulls[pulls.length - 1]))
                    - (int) (seats * (pulls[pair - 1] / pulls[pulls.length - 1]));
            if (count > 0) {
                trial.add(count, "{'origin': 'z%d', 'destination': 'z%d'}", pair / zones, pair % zones);
            }
        }
        return trial;
    }

    /** Braess's paradox: the short cut draws everyone, for trips of 80 where 65 would do without it. */
    public static Trial braess(int seats) {
        return Trial.of("""
            {'seats': %1$d, 'game': {'kind': 'network', 'unit': 'minutes', 'zones': ['s', 't'], 'links': [
              {'name': 'sa', 'from': 's', 'to': 'a', 'cost': %2$s}, {'name': 'at', 'from': 'a', 'to': 't', 'cost': 0, 'fixed': 45},
              {'name': 'sb', 'from': 's', 'to': 'b', 'cost': 0, 'fixed': 45}, {'name': 'bt', 'from': 'b', 'to': 't', 'cost': %2$s},
              {'name': 'ab', 'from': 'a', 'to': 'b', 'cost': 0}]}}""", seats, 40.0 / seats).add(seats, "{'origin': 's', 'destination': 't'}");
    }

    public static NetworkGame game(Trial trial) {
        return (NetworkGame) trial.request().game();
    }

    private static void addBothWays(List<String> links, String one, String other, String cost) {
        links.add(format("{'name': '%1$s>%2$s', 'from': '%1$s', 'to': '%2$s', 'cost': %3$s}", one, other, cost));
        links.add(format("{'name': '%1$s>%2$s', 'from': '%1$s', 'to': '%2$s', 'cost': %3$s}", other, one, cost));
    }

    private static String format(String template, Object... arguments) {
        return String.format(Locale.ROOT, template, arguments);
    }
}
