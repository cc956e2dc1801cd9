package org.weakmediator.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Seeded random games of every kind, with crowds of the shapes that are awkward for a solver. */
public final class RandomTrials {
    public enum Kind {
        CONGESTION,
        RISING_CONGESTION,
        MARKET,
        ANONYMOUS,
        AGGREGATIVE,
        SUMMARY
    }

    public enum Shape {
        VARIED,
        IDENTICAL,
        TIED,
        MOSTLY_EMPTY,
        SINGLE_SEAT
    }

    private static final double SLOPE_LIMIT = 3;

    private final SplittableRandom random;
    private final Kind kind;
    private final int seats;
    private final List<String> dimensions;
    private final ObjectNode game = object();
    private final ObjectNode limits = game.putObject("limits");
    private final boolean tied;
    private final List<String> actions;

    private RandomTrials(long seed, Kind kind, Shape shape, int seats, int dimensions) {
        this.random = new SplittableRandom(seed);
        this.kind = kind;
        this.seats = shape == Shape.SINGLE_SEAT ? 1 : seats;
        this.dimensions = names("d", dimensions);
        this.tied = shape == Shape.TIED;
        limits.putArray("value").add(-1).add(1);
        switch (kind) {
            case CONGESTION, RISING_CONGESTION -> congestion();
            case MARKET -> market();
            default -> aggregative();
        }
        actions = new Referee(object().set("game", game)).actions();
    }

    /** A trial with no mechanism, budget or objective named. */
    public static Trial of(long seed, Kind kind, Shape shape, int seats, int dimensions) {
        RandomTrials maker = new RandomTrials(seed, kind, shape, seats, dimensions);
        Trial trial = new Trial(object().put("seats", maker.seats).set("game", maker.game), new ArrayList<>());
        int taken = shape == Shape.MOSTLY_EMPTY ? Math.max(1, maker.seats / 20) : maker.seats;
        int lines = shape == Shape.IDENTICAL ? 1 : Math.min(taken, shape == Shape.TIED ? 7 : 300);
        for (int line = 0; line < lines; line++) {
            boolean optsOut = lines > 10 && maker.random.nextInt(20) == 0;
            trial.lines().add(new Trial.Line(optsOut ? null : maker.type(), taken / lines));
        }
        if (maker.random.nextInt(3) == 0) {
            trial.session().set("absent", maker.type());
        }
        return trial;
    }

    /** Adds one of the linear objectives, or none, and sometimes a tolerance. */
    public static Trial withLinearObjective(Trial trial, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        ObjectNode loss = object();
        new Referee(trial.session()).actions().forEach(action -> loss.put(action, random.nextInt(-2, 6)));
        Trial tolerant = trial.with("tolerance", "%s", random.nextInt(3) == 0 ? 0.1 : 0);
        return switch (random.nextInt(3)) {
            case 0 -> trial;
            case 1 -> tolerant.with("objective", "{'loss': %s}", loss);
            default -> tolerant.with("objective", "{'reportedValues': true}");
        };
    }

    private void congestion() {
        game.put("kind", "congestion");
        if (random.nextBoolean()) {
            limits.putArray("weight").add(0.5).add(2);
            limits.putArray("sensitivity").add(0.5).add(1.5);
        }
        ArrayNode resources = game.putArray("resources");
        dimensions.forEach(name -> resources
                .addObject()
                .put("name", name)
                .put("background", random.nextInt(3) * seats / 10.0)
                .set("cost", curve(seats)));
        addActions("uses");
    }

    private void market() {
        game.put("kind", "market").put("liquidity", seats * random.nextDouble(0.3, 3));
        game.put("pricing", random.nextBoolean() ? "hinge" : "exponential");
        dimensions.forEach(game.putArray("securities")::add);
    }

    private void aggregative() {
        if (random.nextBoolean()) {
            limits.put("slope", SLOPE_LIMIT);
        }
        if (kind == Kind.ANONYMOUS) {
            dimensions.forEach(game.put("kind", "anonymous").putArray("actions")::add);
        } else {
            dimensions.forEach(game.put("kind", "aggregative").putArray("dimensions")::add);
            addActions("influence");
            if (random.nextBoolean()) {
                limits.putArray("influence").add(-0.5).add(1.5);
            }
        }
        if (kind == Kind.SUMMARY) {
            game.put("summary", random.nextBoolean() ? "max" : "norm");
        }
        ObjectNode effects = game.putObject("effects");
        game.get("actions")
                .forEach(action ->
                        effects.set(action.isObject() ? action.get("name").asString() : action.asString(), effects()));
    }

    private void addActions(String field) {
        ArrayNode list = game.putArray("actions");
        List<String> names = names("a", dimensions.size() + random.nextInt(1, 3));
        for (int action = 0; action < names.size(); action++) {
            ObjectNode amounts = list.addObject().put("name", names.get(action)).putObject(field);
            for (int k = 0; k < dimensions.size(); k++) {
                if (k == action || random.nextInt(4) == 0) {
                    amounts.put(dimensions.get(k), k == action ? 1 : new double[] {0.5, 1, -0.5}[random.nextInt(3)]);
                }
            }
        }
    }

    private ObjectNode effects() {
        ObjectNode effects = object();
        List<String> keys = kind == Kind.SUMMARY ? List.of("summary") : dimensions;
        effects.set(keys.get(random.nextInt(keys.size())), curve(1));
        return effects;
    }

    /** Changes by about 1 as x goes from 0 to the width. */
    private JsonNode curve(double width) {
        double rise = kind == Kind.RISING_CONGESTION || random.nextInt(3) > 0
                ? random.nextDouble(0.2, 1)
                : -random.nextDouble(0.2, 1);
        double bend = kind == Kind.RISING_CONGESTION ? rise * random.nextDouble() : random.nextDouble(-0.25, 0.25);
        return switch (random.nextInt(width == 1 ? 3 : 4)) {
            case 0 -> Trial.json("%s", rise / width);
            case 1 ->
                Trial.json("{'kind': 'linear', 'intercept': %s, 'slope': %s}", random.nextDouble(0.2), rise / width);
            case 2 ->
                Trial.json(
                        "{'kind': 'points', 'points': [[0, 0], [%s, %s], [%s, %s]]}",
                        0.4 * width, bend, 0.9 * width, rise);
            default -> Trial.json("{'kind': 'bpr', 'free': 0.3, 'capacity': %s, 'b': %s, 'power': 2}", width, 2 * rise);
        };
    }

    private ObjectNode type() {
        ObjectNode type = object();
        ObjectNode values = type.putObject("values");
        double spread = kind == Kind.MARKET ? 0.1 : 0.5;
        actions.forEach(
                action -> values.put(action, tied ? spread * random.nextInt(2) : random.nextDouble(-spread, spread)));
        List<String> allowed =
                actions.stream().filter(action -> random.nextInt(3) > 0).toList();
        if (!allowed.isEmpty() && random.nextInt(3) == 0) {
            allowed.forEach(type.putArray("allowed")::add);
        }
        if (limits.has("weight")) {
            type.put("weight", random.nextDouble(0.5, 2)).put("sensitivity", random.nextDouble(0.5, 1.5));
        }
        if (kind == Kind.MARKET) {
            ObjectNode beliefs = type.putObject("beliefs");
            dimensions.forEach(name -> beliefs.put(name, tied ? 0.5 : random.nextDouble()));
        }
        if (limits.has("slope") && random.nextBoolean()) {
            type.putObject("effects").set(actions.get(random.nextInt(actions.size())), effects());
        }
        if (limits.has("influence") && random.nextBoolean()) {
            ObjectNode own = type.putObject("influence").putObject(actions.get(random.nextInt(actions.size())));
            dimensions.forEach(name -> own.put(name, random.nextDouble(-0.5, 1.5)));
        }
        return type;
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
