package org.weakmediator.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The games' rules, written again from their JSON with none of the product's code. */
public final class Referee {
    private final JsonNode session;
    private final JsonNode game;
    private final String kind;
    private final List<String> dimensions = new ArrayList<>();
    private final List<String> actions = new ArrayList<>();
    private final List<double[]> standard = new ArrayList<>();
    private Map<String, Double> tolls = Map.of();

    public record Verdict(double maxRegret, double meanRegret, double loss, double[] sums, double[] aggregator) {}

    public Referee(JsonNode session) {
        this.session = session;
        game = session.get("game");
        kind = game.get("kind").asString();
        String listed = Map.of("congestion", "resources", "market", "securities", "anonymous", "actions")
                .getOrDefault(kind, "dimensions");
        game.get(listed).forEach(item -> dimensions.add(nameOf(item)));
        if (kind.equals("market")) {
            addPortfolios(List.of(), new double[dimensions.size()]);
            return;
        }
        for (JsonNode action : game.get("actions")) {
            actions.add(nameOf(action));
            standard.add(
                    kind.equals("anonymous")
                            ? dimensions.stream()
                                    .mapToDouble(name -> name.equals(nameOf(action)) ? 1 : 0)
                                    .toArray()
                            : dense(action.path(kind.equals("congestion") ? "uses" : "influence")));
        }
    }

    /** Counts these tolls, by resource, as part of the costs. Null stands for none. */
    public Referee paying(Map<String, Double> published) {
        tolls = published == null ? Map.of() : published;
        return this;
    }

    public List<String> actions() {
        return actions;
    }

    public int[] allowed(JsonNode type) {
        return type.has("allowed")
                ? type.get("allowed")
                        .valueStream()
                        .mapToInt(name -> actions.indexOf(name.asString()))
                        .sorted()
                        .toArray()
                : IntStream.range(0, actions.size()).toArray();
    }

    public double[] influence(JsonNode type, int action) {
        JsonNode own = type.path("influence").path(actions.get(action));
        double factor = kind.startsWith("a")
                ? 1.0 / session.get("seats").asInt()
                : type.path("weight").asDouble(1);
        return Arrays.stream(own.isObject() ? dense(own) : standard.get(action))
                .map(x -> x * factor)
                .toArray();
    }

    public double loss(JsonNode type, int action) {
        JsonNode objective = session.path("objective");
        return objective.has("reportedValues")
                ? -value(type, action)
                : type.path("weight").asDouble(1)
                        * objective.path("loss").path(actions.get(action)).asDouble(0);
    }

    public double[] aggregate(double[] sums) {
        return switch (game.path("summary").asString("")) {
            case "max" -> new double[] {Arrays.stream(sums).max().orElseThrow()};
            case "norm" ->
                new double[] {Math.sqrt(Arrays.stream(sums).map(x -> x * x).sum())};
            default -> sums;
        };
    }

    public double utility(JsonNode type, int action, double[] aggregator) {
        double utility = worth(type, action);
        for (int k = 0; k < aggregator.length; k++) {
            utility += effect(type, action, k, aggregator[k]);
        }
        return utility;
    }

    /** Her value, and in a market what she believes her positions to be worth. */
    public double worth(JsonNode type, int action) {
        double worth = value(type, action);
        for (int k = 0; kind.equals("market") && k < dimensions.size(); k++) {
            worth += standard.get(action)[k]
                    * type.path("beliefs").path(dimensions.get(k)).asDouble(0);
        }
        return worth;
    }

    /** The least and the most that one coordinate adds to an action over an interval: at its ends or at a corner. */
    public DoubleSummaryStatistics term(JsonNode type, int action, int k, double low, double high) {
        DoubleStream corners = curveOf(type, action, k)
                .path("points")
                .valueStream()
                .mapToDouble(point -> point.get(0).asDouble());
        return DoubleStream.concat(DoubleStream.of(low, high), corners.filter(x -> low < x && x < high))
                .map(x -> effect(type, action, k, x))
                .summaryStatistics();
    }

    /** Whether two actions have the same curve of a coordinate, and the same influence on it. */
    public boolean sharesTerm(JsonNode type, int one, int other, int k) {
        return curveOf(type, one, k).equals(curveOf(type, other, k))
                && influence(type, one)[k] == influence(type, other)[k];
    }

    private double effect(JsonNode type, int action, int k, double x) {
        double amount = standard.get(action)[k];
        JsonNode curve = curveOf(type, action, k);
        return switch (kind) {
            case "congestion" ->
                amount == 0
                        ? 0
                        : -type.path("sensitivity").asDouble(1)
                                * amount
                                * (curve(curve, x) + tolls.getOrDefault(dimensions.get(k), 0.0));
            case "market" -> -amount * price(x);
            default -> curve.isMissingNode() ? 0 : curve(curve, x);
        };
    }

    private JsonNode curveOf(JsonNode type, int action, int k) {
        String name = actions.get(action);
        return kind.equals("congestion")
                ? game.get("resources").get(k).get("cost")
                : (type.path("effects").has(name) ? type : game)
                        .path("effects")
                        .path(name)
                        .path(game.has("summary") ? "summary" : dimensions.get(k));
    }

    public double price(double imbalance) {
        double x = imbalance / game.get("liquidity").asDouble();
        return game.path("pricing").asString("hinge").equals("hinge")
                ? Math.min(1, Math.max(0, x + 0.5))
                : (1 + Math.tanh(2 * x)) / 2;
    }

    /** Her utility for an action, when the sums so far leave her out. */
    public double payoff(JsonNode type, int action, double[] others) {
        return utility(type, action, aggregate(plus(others, influence(type, action), 1)));
    }

    public Verdict judge(List<JsonNode> types, int[] played) {
        Map<JsonNode, Map<Integer, Integer>> plays = new IdentityHashMap<>();
        for (int seat = 0; seat < played.length; seat++) {
            if ((types.get(seat) == null) != (played[seat] < 0)) {
                throw new AssertionError(
                        "Seat " + seat + " has an action without a type, or a type without an action.");
            }
            if (played[seat] >= 0) {
                plays.computeIfAbsent(types.get(seat), type -> new TreeMap<>()).merge(played[seat], 1, Integer::sum);
            }
        }
        double[] sums = IntStream.range(0, dimensions.size())
                .mapToDouble(
                        k -> game.path("resources").path(k).path("background").asDouble(0))
                .toArray();
        plays.forEach((type, counts) -> counts.forEach((action, count) ->
                System.arraycopy(plus(sums, influence(type, action), count), 0, sums, 0, sums.length)));
        double[] totals = new double[4];
        plays.forEach((type, counts) -> counts.forEach((action, count) -> {
            double regret = regret(type, action, sums);
            totals[0] = Math.max(totals[0], regret);
            totals[1] += count * regret;
            totals[2] += count;
            totals[3] += count * loss(type, action);
        }));
        return new Verdict(totals[0], totals[1] / Math.max(1, totals[2]), totals[3], sums, aggregate(sums));
    }

    public static double[] plus(double[] sums, double[] influence, double times) {
        double[] result = new double[sums.length];
        Arrays.setAll(result, k -> sums[k] + times * influence[k]);
        return result;
    }

    public static double curve(JsonNode curve, double x) {
        if (curve.isNumber()) {
            return curve.asDouble() * x;
        }
        if (curve.has("slope")) {
            return curve.path("intercept").asDouble(0) + curve.get("slope").asDouble() * x;
        }
        if (curve.has("capacity")) {
            double ratio = Math.max(0, x) / curve.get("capacity").asDouble();
            return curve.get("free").asDouble()
                    * (1
                            + curve.path("b").asDouble(0.15)
                                    * Math.pow(ratio, curve.path("power").asDouble(4)));
        }
        JsonNode left = curve.get("points").get(0);
        for (JsonNode right : curve.get("points")) {
            double from = left.get(0).asDouble();
            double to = right.get(0).asDouble();
            if (x < to) {
                double along = left == right ? 0 : (x - from) / (to - from);
                return (1 - along) * left.get(1).asDouble()
                        + along * right.get(1).asDouble();
            }
            left = right;
        }
        return left.get(1).asDouble();
    }

    /** The most that she gains by switching to an action with room for her. */
    public double regret(JsonNode type, int action, double[] sums) {
        int[] allowed = allowed(type);
        if (Arrays.binarySearch(allowed, action) < 0) {
            throw new AssertionError("A player was given an action that she does not allow.");
        }
        double[] others = plus(sums, influence(type, action), -1);
        return Arrays.stream(allowed)
                        .filter(other -> hasRoom(type, action, other, others))
                        .mapToDouble(other -> payoff(type, other, others))
                        .max()
                        .orElseThrow()
                - payoff(type, action, others);
    }

    private boolean hasRoom(JsonNode type, int from, int to, double[] others) {
        if (!kind.equals("congestion")) {
            return true;
        }
        double[] before = influence(type, from);
        double[] after = influence(type, to);
        return IntStream.range(0, after.length)
                .noneMatch(k -> after[k] > before[k] && others[k] + after[k] > capacity(k) * (1 + 1e-12));
    }

    public double capacity(int resource) {
        return game.path("resources").path(resource).path("capacity").asDouble(Double.POSITIVE_INFINITY);
    }

    /** The highest load as a share of its capacity. */
    public double fullest(double[] loads) {
        return IntStream.range(0, loads.length)
                .mapToDouble(k -> loads[k] / capacity(k))
                .max()
                .orElseThrow();
    }

    private double value(JsonNode type, int action) {
        return type.path("values").path(actions.get(action)).asDouble(0);
    }

    private double[] dense(JsonNode amounts) {
        return dimensions.stream()
                .mapToDouble(name -> amounts.path(name).asDouble(0))
                .toArray();
    }

    private void addPortfolios(List<String> words, double[] positions) {
        if (words.size() == positions.length) {
            actions.add(String.join("-", words));
            standard.add(positions.clone());
            return;
        }
        for (int position = -1; position <= 1; position++) {
            positions[words.size()] = position;
            addPortfolios(
                    Stream.concat(
                                    words.stream(),
                                    Stream.of(List.of("sell", "hold", "buy").get(position + 1)))
                            .toList(),
                    positions);
        }
    }

    private static String nameOf(JsonNode item) {
        return item.isObject() ? item.get("name").asString() : item.asString();
    }
}
