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
import org.weakmediator.game.Names;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.Problem;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Compares the true outcome of a crowd that follows its suggestions with that of the same crowd with no mediator, as a
 * table or as JSON.
 *
 * @param equilibrium the exact equilibrium, for a network or the objective of total cost; otherwise null
 */
public record Comparison(
        SessionFile session,
        PlayersFile players,
        Plan plan,
        JsonNode billboard,
        ProfileOutcome mediated,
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
        Problem problem = session.engine().problem();
        Profile alone = session.game().unmediatedProfile(players.crowd().withAbsent(problem.absent()));
        boolean withEquilibrium =
                session.game() instanceof NetworkGame || problem.objective() instanceof Objective.TotalCost;
        return new Comparison(
                session,
                players,
                plan,
                billboard,
                ProfileOutcome.of(session, players.crowd(), profile, flows),
                withEquilibrium
                        ? ProfileOutcome.of(
                                session, players.crowd(), session.engine().equilibrium(players.crowd()), flows)
                        : null,
                ProfileOutcome.of(session, players.crowd(), alone, flows));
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
        outcomes().forEach((name, outcome) -> json.set(name, Json.MAPPER.valueToTree(outcome)));
        return json;
    }

    public void print(ConsoleOutput output) {
        String unit = session.unit().isEmpty() ? "" : " (" + session.unit() + ")";
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), outcomes().keySet().stream()).toList());
        addRow(rows, "Largest regret" + unit, ProfileOutcome::maxRegret);
        addRow(rows, "Mean regret" + unit, ProfileOutcome::meanRegret);
        addRow(rows, "Mean cost" + unit, ProfileOutcome::meanCost);
        addRow(
                rows,
                "Off the published flows (%)",
                outcome -> outcome.flowDistance() == null ? null : 100 * outcome.flowDistance());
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
        if (billboard.path("outcome").asString().equals("fallback")) {
            output.paragraph(
                    plan.isPrivate()
                            ? "Warning: the search found no equilibrium, so the suggestions answer a public default point."
                            : "Warning: no exact equilibrium was found, so the suggestions are the best that were seen.");
        }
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
                + (certified == null ? "" : " The billboard certifies at most " + session.amount(certified) + ".");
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
            if (value == null) {
                return;
            }
            row.add(TextFormat.number(value));
        }
        rows.add(row);
    }

    /** The outcomes by name, in the order of the table's columns. */
    private Map<String, ProfileOutcome> outcomes() {
        Map<String, ProfileOutcome> outcomes = new LinkedHashMap<>();
        outcomes.put("mediated", mediated);
        if (equilibrium != null) {
            outcomes.put("equilibrium", equilibrium);
        }
        outcomes.put("unmediated", unmediated);
        return outcomes;
    }
}
