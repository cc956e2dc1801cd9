package org.weakmediator.cli.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.game.Names;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.simulation.Comparison;
import org.weakmediator.simulation.ProfileOutcome;
import tools.jackson.databind.JsonNode;

/** Prints a {@link Comparison} as a table with a column for each outcome, and explains it. */
public final class ComparisonTable {
    private static final int MOST_ROWS = 15;

    private final SessionFile session;
    private final Comparison comparison;
    private final Plan plan;
    private final JsonNode billboard;
    private final Objective objective;

    public ComparisonTable(SessionFile session, Comparison comparison) {
        this.session = session;
        this.comparison = comparison;
        this.plan = comparison.plan();
        this.billboard = comparison.billboard();
        this.objective = session.engine().problem().objective();
    }

    public void print(ConsoleOutput output) {
        String unit = session.unit().isEmpty() ? "" : " (" + session.unit() + ")";
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(""),
                        comparison.outcomes().keySet().stream()
                                .map(name -> name.replace("secondCrowd", "second crowd")))
                .toList());
        addRow(rows, "Largest regret" + unit, ProfileOutcome::maxRegret);
        addRow(rows, "Mean regret" + unit, ProfileOutcome::meanRegret);
        addRow(rows, "Mean cost" + unit, ProfileOutcome::meanCost);
        addRow(
                rows,
                "Off the published flows (%)",
                outcome -> outcome.flowDistance() == null ? null : 100 * outcome.flowDistance());
        addRow(rows, "Fullest capacity (%)", outcome -> outcome.fullest() == null ? null : 100 * outcome.fullest());
        if (objective instanceof Objective.ReportedValues) {
            // Its loss is minus the sum of the values, which would read as a loss where there is a gain.
            addRow(rows, "Total reported value" + unit, outcome -> outcome.loss() == null ? null : 0 - outcome.loss());
        } else {
            addRow(rows, "Organiser's total loss", ProfileOutcome::loss);
        }
        addRow(rows, "Quality", ProfileOutcome::quality);
        addGroup(rows, session.game().aggregatorHeading(), session.game().aggregators(), ProfileOutcome::aggregator);
        if (session.game().actions().size() > 0) {
            addGroup(rows, "Players", session.game().actions(), ProfileOutcome::actions);
        }
        output.table(rows);
        output.paragraph(
                "Regret is what a player would gain by switching on her own. Unmediated players do what would be"
                        + " best if nobody else played."
                        + (comparison.equilibrium() == null
                                ? ""
                                : " The equilibrium is where selfish players would settle in the end.")
                        + bounds() + objectiveInWords());
        if (comparison.secondCrowd() != null) {
            output.paragraph(
                    "The second crowd took its advice from the first one's billboard, whose bounds do not cover it. All other columns are the first crowd's.");
        }
        if (billboard.has("tolls")) {
            output.paragraph(capacities());
        }
        if (billboard.path("outcome").asString().equals("fallback")) {
            output.paragraph(
                    plan.isPrivate()
                            ? "Warning: the search found no equilibrium, so the suggestions are made for a default guess about the crowd."
                            : "Warning: no exact equilibrium was found, so the suggestions are the best that were seen.");
        }
    }

    /** What the row of a linear objective sums, and which way is better; empty where there is no such row. */
    private String objectiveInWords() {
        if (objective instanceof Objective.ReportedValues) {
            return " The total reported value adds up what each player says that her action is worth to her, before"
                    + " the crowd's effect on it. The organiser wants it high: higher is better, even below 0.";
        }
        if (objective instanceof Objective.Loss loss) {
            boolean gains = Arrays.stream(loss.byAction()).anyMatch(each -> each < 0);
            return " The organiser's total loss adds up the loss that the objective gives each player's action, times"
                    + " her weight if she has one. Lower is better"
                    + (gains ? ", and a loss below 0 is a gain." : ".");
        }
        return "";
    }

    private String bounds() {
        Double certified = comparison.certifiedRegret();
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
                        + (slack == 0 ? "" : " (privacy blurs that count by up to " + TextFormat.number(slack) + ")");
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
                        : " Advised players' regrets count the billboard's tolls. The highest adds "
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
                        Math.abs(figure(figures.apply(comparison.mediated()), name)),
                        Math.abs(figure(figures.apply(comparison.unmediated()), name)))))
                .limit(MOST_ROWS)
                .collect(Collectors.toSet());
        String label = heading + (names.size() > MOST_ROWS ? " (the largest; --json has all)" : "");
        rows.add(Stream.concat(
                        Stream.of(label),
                        Collections.nCopies(comparison.outcomes().size(), "").stream())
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
        for (ProfileOutcome outcome : comparison.outcomes().values()) {
            Double value = figure.apply(outcome);
            row.add(value == null ? "" : TextFormat.number(value));
        }
        if (figure.apply(comparison.mediated()) != null) {
            rows.add(row);
        }
    }
}
