package org.weakmediator.trial;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded games with capacities. None names a mechanism or a budget. */
public final class CapacityTrials {
    private CapacityTrials() {}

    /** 2,000 separate cars, each charging for two of 13 hours behind 3,000 kW. They need 82% of what fits. */
    public static Trial charging(long seed) {
        Trial trial = game(
                2000,
                13,
                "{'kind': 'linear', 'intercept': 0.12, 'slope': 0.00004}",
                3000,
                2,
                "{'weight': [2, 11], 'value': [-3, 0]}");
        SplittableRandom random = new SplittableRandom(seed);
        for (int car = 0; car < 2000; car++) {
            int arrives = Math.min(random.nextInt(7), random.nextInt(5));
            int leaves = Math.max(random.nextInt(9, 12), random.nextInt(9, 12));
            double haste = random.nextDouble(0.01, 0.27);
            trial.add(
                    1,
                    "{'allowed': %s, 'values': %s, 'weight': %s}",
                    names(arrives, leaves),
                    values(arrives, leaves, start -> -haste * (start - arrives)),
                    new double[] {3.6, 7.2, 7.5, 11}[random.nextInt(4)]);
        }
        return trial;
    }

    /** People who would all like one of the early sittings out of six. Each hundredth of them is one type. */
    public static Trial sittings(int people, double chairs) {
        Trial trial = game(people, 6, format("%s", 30.0 / people), chairs, 1, "{'value': [-60, 0]}");
        SplittableRandom random = new SplittableRandom(people);
        for (int type = 0; type < 100; type++) {
            double wanted = random.nextDouble(0.5, 2.5);
            double minds = random.nextDouble(4, 13);
            trial.add(people / 100, "{'values': %s}", values(0, 5, sitting -> -minds * Math.abs(sitting - wanted)));
        }
        return trial;
    }

    /**
     * As many people as places, each open to her own place in a hidden seating and to a few others that she likes more.
     * So the crowd fits, but only just, and only through chains of moves.
     *
     * @param reach how far from her own place the others may be
     */
    public static Trial hiddenSeating(long seed, int rooms, int chairs, int reach) {
        Trial trial = game(rooms * chairs, rooms, "0.1", chairs, 1, "{}");
        SplittableRandom random = new SplittableRandom(seed);
        for (int person = 0; person < rooms * chairs; person++) {
            int own = person % rooms;
            int first = Math.max(0, own - random.nextInt(1, reach + 1));
            double minds = random.nextDouble(1, 50);
            trial.add(
                    1,
                    "{'allowed': %s, 'values': %s}",
                    names(first, own),
                    values(first, own, room -> -minds * (room - first)));
        }
        return trial;
    }

    /**
     * So many slots of 1,000 and then a spare one. 1,500 want the first and 880 each other, and nobody can go later
     * than the next.
     */
    public static Trial chain(int slots) {
        Trial trial = game(1500 + 880 * (slots - 1), slots + 1, "0", 1000, 1, "{'value': [-10, 0]}");
        IntStream.range(0, slots)
                .forEach(slot -> trial.add(
                        slot == 0 ? 1500 : 880,
                        "{'allowed': %s, 'values': {'a%d': -10}}",
                        names(slot, slot + 1),
                        slot + 1));
        return trial;
    }

    /**
     * A hard game with capacities on its roads, each from 30% to 90% of the crowd's weight shared out evenly. Everyone
     * can stay at home.
     */
    public static Trial hard(long seed, int players) {
        Trial trial = HardTrials.of(seed, players, 5);
        ObjectNode game = trial.session().withObject("/game");
        SplittableRandom random = new SplittableRandom(~seed);
        List<JsonNode> roads = game.get("resources")
                .valueStream()
                .filter(resource -> resource.get("name").asString().startsWith("road"))
                .toList();
        roads.forEach(
                road -> ((ObjectNode) road).put("capacity", random.nextDouble(0.3, 0.9) * players / roads.size()));
        game.withArray("actions").addObject().put("name", "later").putObject("uses");
        game.withObjectProperty("limits")
                .putArray("value")
                .add(-100 * HardTrials.scale(seed))
                .add(0);
        trial.lines().stream()
                .map(Trial.Line::type)
                .filter(type -> type.has("values") && !type.get("values").has("later"))
                .forEach(type -> {
                    ((ObjectNode) type).withArray("allowed").add("later");
                    ((ObjectNode) type.get("values")).put("later", -HardTrials.scale(seed) * random.nextDouble(40, 60));
                });
        return trial;
    }

    /** A short bridge and a long way round, for drivers who are all alike. */
    public static Trial bridge(int drivers, double onBridge, double onRing) {
        return Trial.of("""
                {'seats': %d, 'game': {'kind': 'network', 'links': [
                 {'name': 'bridge', 'from': 'a', 'to': 'b', 'cost': 0, 'fixed': 10, 'capacity': %s},
                 {'name': 'ring', 'from': 'a', 'to': 'b', 'cost': %s, 'fixed': 30, 'capacity': %s}]}}""", drivers, onBridge, 1.0 / drivers, onRing)
                .add(drivers, "{'origin': 'a', 'destination': 'b'}");
    }

    /** A town whose five busiest streets may carry only 70% of what they do in equilibrium. */
    public static Trial town(int drivers) {
        Trial trial = Roads.grid(6, 12, drivers, 1);
        Map<String, Double> loads =
                trial.using("bestresponse").suggest(0).billboard().aggregator();
        trial.session()
                .at("/game/links")
                .valueStream()
                .filter(link -> !link.get("name").asString().contains("z"))
                .sorted(Comparator.comparingDouble(
                        link -> -loads.get(link.get("name").asString())))
                .limit(5)
                .forEach(link -> ((ObjectNode) link)
                        .put("capacity", 0.7 * loads.get(link.get("name").asString())));
        return trial;
    }

    /** Resources in a row, and actions that each use so many neighbours. */
    private static Trial game(int seats, int resources, String cost, double capacity, int span, String limits) {
        return Trial.of(
                "{'seats': %d, 'game': {'kind': 'congestion', 'resources': %s, 'actions': %s, 'limits': %s}}",
                seats,
                IntStream.range(0, resources)
                        .mapToObj(k -> format("{'name': 'r%d', 'cost': %s, 'capacity': %s}", k, cost, capacity))
                        .toList(),
                IntStream.rangeClosed(0, resources - span)
                        .mapToObj(a -> format(
                                "{'name': 'a%d', 'uses': {%s}}",
                                a,
                                IntStream.range(a, a + span)
                                        .mapToObj(k -> "'r" + k + "': 1")
                                        .collect(Collectors.joining(", "))))
                        .toList(),
                limits);
    }

    private static List<String> names(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(action -> "'a" + action + "'")
                .toList();
    }

    private static String values(int first, int last, IntToDoubleFunction value) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(action -> format("'a%d': %s", action, value.applyAsDouble(action)))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String format(String template, Object... arguments) {
        return String.format(Locale.ROOT, template, arguments);
    }
}
