package org.weakmediator.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Seeded congestion games that are ordinary for an organiser and hard for a solver: BPR powers up to 8, capacities far
 * below the crowd, flat-steep-flat curves, captives in a jam, a jam that all share, unequal uses and weights, mostly empty
 * seats, scales from 1e-6 to 1e6, and patterned seat orders.
 *
 * <p>Players choose among roads named {@code road0}, {@code road1}, …, and sometimes staying at home. The action
 * {@link #DOMINATED} is worse for everyone than the first road, at every load.
 */
public final class HardTrials {
    public static final String DOMINATED = "detour";

    /** Values spread over so many of the game's units of cost. */
    private static final double TASTES = 10;

    private static final int[] PERIODS = {1, 2, 3, 5, 8, 233};

    private final SplittableRandom random;
    private final int players;
    private final double scale;
    private final boolean unequal;
    private final ObjectNode game = object().put("kind", "congestion");
    private final ArrayNode resources = game.putArray("resources");
    private final ArrayNode actions = game.putArray("actions");
    private final List<String> choices = new ArrayList<>();
    private boolean captives;

    private HardTrials(long seed, int players) {
        random = new SplittableRandom(seed);
        this.players = players;
        scale = scale(seed);
        unequal = random.nextInt(3) == 0;
    }

    /** A trial with no mechanism or budget named, and at most so many resources. */
    public static Trial of(long seed, int players, int mostResources) {
        HardTrials maker = new HardTrials(seed, players);
        maker.addResources(mostResources);
        int seats = maker.random.nextInt(4) == 0 ? 5 * players : players;
        Trial trial = new Trial(object().put("seats", seats).set("game", maker.game), new ArrayList<>());
        maker.seat(trial);
        return trial;
    }

    /** The size of one of the game's units of cost. */
    public static double scale(long seed) {
        return Math.pow(10, Math.floorMod(seed, 5) * 3 - 6);
    }

    /**
     * How much an error of one seat in every load can change a choice between roads: the slopes near the given loads, times
     * the heaviest use and the highest sensitivity. Jams that no choice can avoid are left out.
     *
     * @param near how many seats from the loads a slope counts
     */
    public static double localSlope(Trial trial, double[] loads, double near) {
        JsonNode game = trial.session().get("game");
        double heaviest = game.at("/limits/weight/1").asDouble(1);
        double slope = 0;
        for (int k = 0; k < loads.length; k++) {
            JsonNode resource = game.get("resources").get(k);
            String name = resource.get("name").asString();
            double use = game.get("actions")
                    .valueStream()
                    .mapToDouble(action -> action.get("uses").path(name).asDouble(0))
                    .max()
                    .orElseThrow();
            double reach = near * heaviest * use;
            double rise = Referee.curve(resource.get("cost"), loads[k] + reach)
                    - Referee.curve(resource.get("cost"), Math.max(0, loads[k] - reach));
            slope = name.startsWith("road") ? Math.max(slope, use * rise / (2 * near)) : slope;
        }
        return slope * game.at("/limits/sensitivity/1").asDouble(1);
    }

    private void addResources(int most) {
        boolean tunnel = most > 2 && random.nextInt(3) == 0;
        captives = most > 2 && random.nextInt(3) == 0;
        int roads = random.nextInt(1, most + 1 - (tunnel ? 1 : 0) - (captives ? 1 : 0));
        for (int k = 0; k < roads; k++) {
            addResource("road" + k, curve((double) players / roads));
            ObjectNode uses = addChoice("by road" + k).put("road" + k, unequal ? 0.5 * random.nextInt(1, 5) : 1);
            if (k > 0 && random.nextInt(4) == 0) {
                uses.put("road" + random.nextInt(k), unequal ? 0.5 : 1);
            }
        }
        addChoice(DOMINATED).setAll((ObjectNode) actions.get(0).get("uses"));
        if (roads == 1 || random.nextBoolean()) {
            addChoice("home");
        }
        if (tunnel) {
            addResource("tunnel", bpr(5, players / random.nextDouble(3, 10), 4));
            actions.forEach(action -> ((ObjectNode) action.get("uses")).put("tunnel", 1));
        }
        if (captives) {
            addResource("ferry", bpr(5, players / random.nextDouble(20, 100), random.nextInt(2, 9)));
            actions.addObject().put("name", "by ferry").putObject("uses").put("ferry", 1);
        }
        if (unequal) {
            game.set("limits", Trial.json("{'weight': [0.5, 2], 'sensitivity': [0.5, 2]}"));
        }
    }

    /** The share is the load of an even split. */
    private JsonNode curve(double share) {
        double free = random.nextDouble(5, 15);
        double foot = share * random.nextDouble(0.2, 1.5);
        return switch (random.nextInt(5)) {
            case 0 -> Trial.json("{'kind': 'linear', 'intercept': %s, 'slope': %s}", scale * free, scale * free / foot);
            case 1 ->
                Trial.json(
                        "{'kind': 'points', 'points': [[%s, %s], [%s, %s]]}",
                        foot,
                        random.nextInt(3) == 0 ? 0 : scale * free,
                        foot * (1 + Math.pow(0.02, random.nextDouble()) / 2),
                        scale * free * random.nextInt(3, 30));
            case 2 -> bpr(free, share / random.nextDouble(3, 30), random.nextInt(1, 9));
            default -> bpr(free, share * random.nextDouble(0.4, 2), random.nextInt(2, 9));
        };
    }

    private JsonNode bpr(double free, double capacity, int power) {
        return Trial.json("{'kind': 'bpr', 'free': %s, 'capacity': %s, 'power': %d}", scale * free, capacity, power);
    }

    private void addResource(String name, JsonNode cost) {
        resources.addObject().put("name", name).set("cost", cost);
    }

    private ObjectNode addChoice(String name) {
        choices.add(name);
        return actions.addObject().put("name", name).putObject("uses");
    }

    /** Either in blocks of like players, or with a few types that repeat seat by seat. */
    private void seat(Trial trial) {
        boolean patterned = random.nextInt(3) == 0;
        int kinds = patterned ? PERIODS[random.nextInt(PERIODS.length)] : new int[] {1, 4, 100}[random.nextInt(3)];
        List<JsonNode> types =
                new ArrayList<>(Stream.generate(this::type).limit(kinds).toList());
        if (captives) {
            for (int i = 0; i <= kinds / 5; i++) {
                types.add(random.nextInt(types.size()), Trial.json("{'allowed': ['by ferry']}"));
            }
        }
        int lines = patterned ? players : Math.min(players, types.size());
        for (int line = 0; line < lines; line++) {
            trial.lines().add(new Trial.Line(types.get(line % types.size()), players / lines));
        }
    }

    private JsonNode type() {
        ObjectNode type = object();
        ObjectNode values = type.putObject("values");
        choices.forEach(
                name -> values.put(name, -scale * (random.nextDouble(TASTES) + (name.equals("home") ? 20 : 0))));
        double first = values.get(choices.get(0)).asDouble();
        values.put(DOMINATED, first - scale * TASTES * random.nextDouble(0.2, 2));
        choices.forEach(type.putArray("allowed")::add);
        return unequal
                ? type.put("weight", random.nextDouble(0.5, 2)).put("sensitivity", random.nextDouble(0.5, 2))
                : type;
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
