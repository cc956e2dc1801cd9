package org.weakmediator.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.CommandException;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.session.definition.SessionPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ObjectNode;

/**
 * The {@code plan} command: shows what a session promises before anyone reports, and can find the seats or the ε that a
 * wanted regret bound needs.
 */
@Command(name = "plan", description = "Show what a session promises, and what a wanted regret needs.")
final class PlanCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SESSION", description = "A session body as JSON, or - for standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--regret",
            paramLabel = "R",
            description = "Also find the seats, or the epsilon, that a regret bound of R needs.")
    private @Nullable Double regret;

    @Mixin
    private SessionOverrides overrides = new SessionOverrides();

    @Mixin
    private ConsoleOutput output = new ConsoleOutput();

    @Override
    public Integer call() {
        if (regret != null && !(regret > 0 && Double.isFinite(regret))) {
            throw CommandException.badInput("usage", "--regret must be a number above 0.");
        }
        SessionFile session = overrides.read(file);

        SessionPlan planned = output.during("Planning", session.checked()::plan);
        Plan plan = planned.plan();
        output.line(session.headline());
        explain(plan, session);
        plan.warnings().forEach(warning -> output.paragraph("Warning: " + warning));
        ObjectNode result = Json.MAPPER.valueToTree(planned);
        boolean reachable = true;
        if (regret != null) {
            double wanted = regret;
            RegretRequirements required = output.during(
                    "Searching", () -> RegretRequirements.of(session.engine().mediator(), wanted));
            explain(required, plan, session);
            result.set("needs", Json.MAPPER.valueToTree(required));
            reachable = required.reachable();
        }
        output.result(result);
        return reachable ? 0 : CommandException.ANSWER_IS_NO;
    }

    private void explain(Plan plan, SessionFile session) {
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, @Nullable Double> row =
                (label, figure) -> rows.add(List.of(label, figure == null ? "no bound" : session.amount(figure)));
        String stakes = session.game() instanceof NetworkGame
                ? "an estimate of what a bad jam adds to a trip"
                : "the most that the crowd can change for a player";
        row.accept("Stakes: " + stakes, plan.stakes());
        row.accept("Regret: the most that she gains by switching afterwards", plan.regretBound());
        row.accept("Incentive: the most that she expects to gain by lying", plan.incentiveBound());
        if (plan.lossBound() != null) {
            rows.add(List.of(
                    "Objective: the most that it falls short of its best", TextFormat.number(plan.lossBound())));
        }
        if (plan.market() != null) {
            row.accept("The most that the market maker can lose", plan.market().makerLossBound());
        }
        output.table(rows);
        if (plan.isPrivate() && plan.regretBound() != null) {
            output.paragraph("The bounds hold with "
                    + TextFormat.percent(1 - session.engine().problem().beta())
                    + " confidence, whatever is reported. A real crowd usually does much better: try simulate.");
        }
    }

    private void explain(RegretRequirements required, Plan plan, SessionFile session) {
        String wanted = "A regret bound of " + session.amount(required.regret());
        List<String> ways = new ArrayList<>();
        if (required.seats() != null) {
            ways.add(TextFormat.number(required.seats()) + " seats"
                    + (plan.epsilon() == null ? "" : " at epsilon " + TextFormat.number(plan.epsilon()))
                    + " (if there is more room too, so that the larger crowd is no more crowded)");
        }
        if (required.epsilon() != null) {
            ways.add("epsilon " + TextFormat.number(required.epsilon()) + " with these "
                    + TextFormat.number(session.game().seats()) + " seats");
        }
        if (plan.regretBound() == null) {
            output.paragraph(wanted + " cannot be planned: " + plan.mechanism()
                    + " certifies its regret only afterwards. Use simulate.");
        } else if (ways.isEmpty()) {
            output.paragraph(wanted + " is out of reach for any crowd and any epsilon up to "
                    + TextFormat.number(RegretRequirements.LARGEST_EPSILON)
                    + ". Lower the tolerance, or flatten the curves.");
        } else {
            boolean seatsOnly = plan.isPrivate() && required.epsilon() == null;
            output.paragraph(wanted + " needs " + String.join(", or ", ways) + "."
                    + (seatsOnly
                            ? " No epsilon up to " + TextFormat.number(RegretRequirements.LARGEST_EPSILON)
                                    + " is enough for these seats."
                            : ""));
        }
    }
}
