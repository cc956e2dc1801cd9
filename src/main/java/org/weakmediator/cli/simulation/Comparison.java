package org.weakmediator.cli.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.game.Names;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.Problem;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Compares the true outcome of a crowd that follows its suggestions with that of the same crowd with no mediator, as a
 * table or as JSON.
 */
public record Comparison(
        SessionFile session,
        PlayersFile players,
        Plan plan,
        JsonNode billboard,
        ProfileOutcome mediated,
        ProfileOutcome unmediated) {
    private static final int MOST_ROWS = 15;

    public static Comparison of(
            SessionFile session, PlayersFile players, Plan plan, JsonNode billboard, Profile profile) {
        Problem problem = session.engine().problem();
        Profile alone = session.game().unmediatedProfile(players.crowd().withAbsent(problem.absent()));
        return new Comparison(
                session,
                players,
                plan,
                billboard,
                ProfileOutcome.of(problem, players.crowd(), profile),
                ProfileOutcome.of(problem, players.crowd(), alone));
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
        json.set("mediated", Json.MAPPER.valueToTree(mediated));
        json.set("unmediated", Json.MAPPER.valueToTree(unmediated));
        return json;
    }

    public void print(ConsoleOutput output) {
        String unit = session.unit().isEmpty() ? "" : " (" + session.unit() + ")";
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "mediated", "unmediated"));
        rows.add(row("Largest regret" + unit, mediated.maxRegret(), unmediated.maxRegret()));
        rows.add(row("Mean regret" + unit, mediated.meanRegret(), unmediated.meanRegret()));
        if (mediated.loss() != null && unmediated.loss() != null) {
            rows.add(row("Loss", mediated.loss(), unmediated.loss()));
        }
        if (mediated.quality() != null && unmediated.quality() != null) {
            rows.add(row("Quality", mediated.quality(), unmediated.quality()));
        }
        addGroup(
                rows,
                session.game().aggregatorHeading(),
                session.game().aggregators(),
                mediated.aggregator(),
                unmediated.aggregator());
        if (session.game().actions().size() > 0) {
            addGroup(rows, "Players", session.game().actions(), mediated.actions(), unmediated.actions());
        }
        output.table(rows);
        output.paragraph(
                "Regret is what a player would gain by switching on her own. Unmediated players do what would be"
                        + " best if nobody else played." + bounds());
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
    private static void addGroup(
            List<List<String>> rows,
            String heading,
            Names names,
            Map<String, ? extends Number> with,
            Map<String, ? extends Number> without) {
        Set<String> largest = names.asList().stream()
                .sorted(Comparator.comparingDouble(
                        name -> -Math.max(Math.abs(figure(with, name)), Math.abs(figure(without, name)))))
                .limit(MOST_ROWS)
                .collect(Collectors.toSet());
        rows.add(List.of(heading + (names.size() > MOST_ROWS ? " (the largest; --json has all)" : ""), "", ""));
        names.asList().stream()
                .filter(largest::contains)
                .forEach(name -> rows.add(row("  " + name, figure(with, name), figure(without, name))));
    }

    private static double figure(Map<String, ? extends Number> figures, String name) {
        Number figure = figures.get(name);
        return figure == null ? 0 : figure.doubleValue();
    }

    private static List<String> row(String label, double with, double without) {
        return List.of(label, TextFormat.number(with), TextFormat.number(without));
    }
}
