package org.weakmediator.cli.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.format.roads.PublishedFlows;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Names;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Compares the true outcome of a crowd that follows its suggestions with that of the same crowd with no mediator, as a
 * table or as JSON.
 *
 * @param secondCrowd another crowd that takes its advice from the same billboard, or null
 * @param equilibrium the exact equilibrium, for a network, or where capacities or an objective steer the prices;
 *     otherwise null
 */
public record Comparison(
        SessionFile session,
        PlayersFile players,
        Plan plan,
        JsonNode billboard,
        ProfileOutcome mediated,
        @Nullable ProfileOutcome secondCrowd,
        @Nullable ProfileOutcome equilibrium,
        ProfileOutcome unmediated) {
    private static final int MOST_ROWS = 15;

    public static Comparison of(
            SessionFile session,
            PlayersFile players,
            Plan plan,
            JsonNode billboard,
            Profile profile,
            @Nullable PublishedFlows flows) {
        double[] noTolls = new double[session.game().aggregators().size()];
        Problem problem = session.engine().problem();
        Profile alone = session.game().unmediatedProfile(players.crowd().withAbsent(problem.absent()));
        boolean withEquilibrium = session.game() instanceof NetworkGame
                || problem.objective() instanceof Objective.TotalCost
                || !session.game().capacities().isEmpty()
                || (problem.objective() instanceof Objective.Loss
                        && !plan.mechanism().endsWith("presl"));
        return new Comparison(
                session,
                players,
                plan,
                billboard,
                ProfileOutcome.of(session, players.crowd(), profile, tolls(session, billboard), flows),
                null,
                withEquilibrium
                        ? ProfileOutcome.of(
                                session, players.crowd(), session.engine().equilibrium(players.crowd()), noTolls, flows)
                        : null,
                ProfileOutcome.of(session, players.crowd(), alone, noTolls, flows));
    }

    /**
     * A copy with the outcome of another crowd, each of whose players asks the billboard for advice. It may outnumber
     * the seats.
     */
    public Comparison withSecondCrowd(PlayersFile others, Coins coins) {
        SessionFile larger = session.withSeats(Math.max(session.game().seats(), others.seatsTaken()));
        Crowd reports = others.seatedIn(larger.game());
        Profile advised = larger.game().emptyProfile();
        session.engine()
                .adviser(billboard)
                .adviseAll(reports.withAbsent(session.engine().problem().absent()), advised, coins);
        ProfileOutcome second = ProfileOutcome.of(larger, reports, advised, tolls(session, billboard), null);
        return new Comparison(session, players, plan, billboard, mediated, second, equilibrium, unmediated);
    }

    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("mechanism", plan.mechanism())
                .put("outcome", billboard.path("outcome").asString())
                .put("unit", session.unit().isEmpty() ? null : session.unit())
                .put("seats", session.game().seats())
                .put("seatsTaken", players.seatsTaken())
                .put("optedOut", players.optedOut())
                .put("plannedRegret", plan.regretBound())
                .put("certifiedRegret", certifiedRegret());
        Stream.of("/certificate/mostPlayers", "/tolls", "/overCapacity")
                .filter(path -> !billboard.at(path).isMissingNode())
                .forEach(path -> json.set(path.substring(path.lastIndexOf('/') + 1), billboard.at(path)));
        outcomes().forEach((name, outcome) -> json.set(name, Json.MAPPER.valueToTree(outcome)));
        return json;
    }

    public void print(ConsoleOutput output) {
        String unit = session.unit().isEmpty() ? "" : " (" + session.unit() + ")";
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(""),
                        outcomes().keySet().stream().map(name -> name.replace("secondCrowd", "second crowd")))
                .toList());
        addRow(rows, "Largest regret" + unit, ProfileOutcome::maxRegret);
        addRow(rows, "Mean regret" + unit, ProfileOutcome::meanRegret);
        addRow(rows, "Mean cost" + unit, ProfileOutcome::meanCost);
        addRow(
                rows,
                "Off the published flows (%)",
                outcome -> outcome.flowDistance() == null ? null : 100 * outcome.flowDistance());
        addRow(rows, "Fullest capacity (%)", outcome -> outcome.fullest() == null ? null : 100 * outcome.fullest());
        addRow(rows, "Loss", ProfileOutcome::loss);
        addRow(rows, "Quality", ProfileOutcome::quality);
        addGroup(rows, session.game().aggregatorHeading(), session.game().aggregators(), ProfileOutcome::aggregator);
        if (session.game().actions().size() > 0) {
            addGroup(rows, "Players", session.game().actions(), ProfileOutcome::actions);
        }
        output.table(rows);
        output.paragraph(
                "Regret is what a player would gain by switching on her own. Unmediated players do what would be"
                        + " best if nobody else played."
                        + (equilibrium == null
                                ? ""
                                : " The equilibrium is where selfish players would settle in the end.")
                        + bounds());
        if (secondCrowd != null) {
            output.paragraph(
                    "The second crowd took its advice from the first one's billboard, whose bounds do not cover it. All other columns are the first crowd's.");
        }
        if (billboard.has("tolls")) {
            output.paragraph(capacities());
        }
        if (billboard.path("outcome").asString().equals("fallback")) {
            output.paragraph(
                    plan.isPrivate()
                            ? "Warning: the search found no equilibrium, so the suggestions answer a public default point."
                            : "Warning: no exact equilibrium was found, so the suggestions are the best that were seen.");
        }
    }

    private static double[] tolls(SessionFile session, JsonNode billboard) {
        return session.game().aggregators().asList().stream()
                .mapToDouble(name -> billboard.path("tolls").path(name).asDouble(0))
                .toArray();
    }

    private @Nullable Double certifiedRegret() {
        JsonNode bound = billboard.path("certificate").path("regretBound");
        return bound.isNumber() ? bound.doubleValue() : null;
    }

    private String bounds() {
        Double certified = certifiedRegret();
        return (plan.regretBound() == null
                        ? ""
                        : " The plan promised a regret of at most " + session.amount(plan.regretBound()) + ".")
                + (certified == null
                        ? ""
                        : " The billboard certifies at most " + session.amount(certified) + mostPlayers(certified)
                                + ".");
    }

    /** A clause on the bound for most players; empty where it is no lower than the one for all. */
    private String mostPlayers(double certified) {
        JsonNode most = billboard.at("/certificate/mostPlayers");
        double slack = most.path("slack").asDouble(0);
        return most.path("regretBound").asDouble(certified) >= certified
                ? ""
                : ", and " + session.amount(most.get("regretBound").doubleValue()) + " for "
                        + TextFormat.percent(most.get("share").doubleValue()) + " of the players"
                        + (slack == 0 ? "" : ", less up to " + TextFormat.number(slack) + " of them");
    }

    private String capacities() {
        double highest = billboard
                .get("tolls")
                .valueStream()
                .mapToDouble(JsonNode::doubleValue)
                .max()
                .orElse(0);
        List<String> over = billboard
                .get("overCapacity")
                .valueStream()
                .map(JsonNode::stringValue)
                .toList();
        return "A player can switch only to an action with room for her."
                + (highest == 0
                        ? ""
                        : " Advised players' regrets count the billboard's tolls. The highest adds  "
                                + session.amount(highest) + " to a resource's cost.")
                + (over.isEmpty()
                        ? ""
                        : " Warning: these are over capacity on the billboard: "
                                + String.join(", ", over.subList(0, Math.min(MOST_ROWS, over.size())))
                                + (over.size() > MOST_ROWS ? " and more." : "."));
    }

    /** Adds a heading and a row for each name, in the game's order. Of many names, it shows only the largest. */
    private void addGroup(
            List<List<String>> rows,
            String heading,
            Names names,
            Function<ProfileOutcome, Map<String, ? extends Number>> figures) {
        Set<String> largest = names.asList().stream()
                .sorted(Comparator.comparingDouble(name -> -Math.max(
                        Math.abs(figure(figures.apply(mediated), name)),
                        Math.abs(figure(figures.apply(unmediated), name)))))
                .limit(MOST_ROWS)
                .collect(Collectors.toSet());
        String label = heading + (names.size() > MOST_ROWS ? " (the largest; --json has all)" : "");
        rows.add(Stream.concat(Stream.of(label), Collections.nCopies(outcomes().size(), "").stream())
                .toList());
        names.asList().stream()
                .filter(largest::contains)
                .forEach(name -> addRow(rows, "  " + name, outcome -> figure(figures.apply(outcome), name)));
    }

    private static double figure(Map<String, ? extends Number> figures, String name) {
        Number figure = figures.get(name);
        return figure == null ? 0 : figure.doubleValue();
    }

    /** Adds a row with a figure for each outcome, unless this game has no such figure. */
    private void addRow(List<List<String>> rows, String label, Function<ProfileOutcome, @Nullable Double> figure) {
        List<String> row = new ArrayList<>(List.of(label));
        for (ProfileOutcome outcome : outcomes().values()) {
            Double value = figure.apply(outcome);
            row.add(value == null ? "" : TextFormat.number(value));
        }
        if (figure.apply(mediated) != null) {
            rows.add(row);
        }
    }

    /** The outcomes by name, in the order of the table's columns. */
    private Map<String, ProfileOutcome> outcomes() {
        Map<String, ProfileOutcome> outcomes = new LinkedHashMap<>();
        outcomes.put("mediated", mediated);
        if (secondCrowd != null) {
            outcomes.put("secondCrowd", secondCrowd);
        }
        if (equilibrium != null) {
            outcomes.put("equilibrium", equilibrium);
        }
        outcomes.put("unmediated", unmediated);
        return outcomes;
    }
}
