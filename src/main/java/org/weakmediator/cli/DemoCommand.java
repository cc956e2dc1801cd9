package org.weakmediator.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.concurrent.Callable;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.cli.simulation.ComparisonTable;
import org.weakmediator.cli.simulation.PlayersFile;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.simulation.Comparison;
import org.weakmediator.simulation.Players;
import org.weakmediator.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/**
 * The {@code demo} command: takes a bundled example through a whole session on a temporary server, explains each step,
 * and compares the result with an unmediated crowd's.
 */
@Command(name = "demo", description = "Run a whole session for a generated crowd over HTTP, and explain the result.")
final class DemoCommand implements Callable<Integer> {
    private static final String JSON = "application/json";

    @Parameters(
            arity = "0..1",
            paramLabel = "EXAMPLE",
            completionCandidates = BundledExample.Choices.class,
            description = "One of ${COMPLETION-CANDIDATES} (default: commute).")
    private String name = "commute";

    @Mixin
    private SessionOverrides overrides = new SessionOverrides();

    @Mixin
    private ConsoleOutput output = new ConsoleOutput();

    @Override
    public Integer call() throws IOException {
        BundledExample example = BundledExample.named(name);
        SessionFile session = SessionFile.of(overrides.applyTo(example.body()));
        Plan plan = session.engine().plan();
        Players players = PlayersFile.read(new ByteArrayInputStream(example.batch()), null, session.game())
                .players();
        players.warnings().forEach(output::warn);
        output.line(session.headline());
        output.line(example.story());
        output.line("");
        try (DemoServer server = output.during("Starting a server", DemoServer::new)) {
            output.line("1. A server with a temporary store listens on " + server.address() + ".");
            Comparison comparison = runSession(server, example, session, players, plan);
            new ComparisonTable(session, comparison).print(output);
            output.paragraph("The demo knows these exact figures only because it made the crowd up. "
                    + (plan.isPrivate()
                            ? "A real organiser's only result is the noisy billboard, and each player also gets her own suggestion."
                            : plan.mechanism() + " is not private: suggestions can give other players' reports away.")
                    + " Whoever operates the server can see the reports, and must be trusted with them.");
            output.result(comparison.toJson(session.unit()).put("example", name));
        }
        return 0;
    }

    private Comparison runSession(
            DemoServer server, BundledExample example, SessionFile session, Players players, Plan plan) {
        JsonNode created =
                server.post("/sessions", server.operatorKey(), JSON, Json.MAPPER.writeValueAsBytes(session.body()));
        String route = "/sessions/" + created.path("id").asString();
        // With no list of actions, the stakes are an estimate and not a bound.
        output.line("2. The organiser creates the session. The crowd can change what a choice is worth to a player by "
                + (session.engine().actionNames().isEmpty() ? "an estimated " : "up to ")
                + session.amount(plan.stakes()) + ".");

        String batchToken = server.post(route + "/batches", null, example.batchMediaType(), example.batch())
                .path("token")
                .asString();
        output.line("3. " + TextFormat.number(players.seatsTaken()) + " players take seats and report. "
                + TextFormat.number(players.optedOut()) + " of them opt out"
                + (plan.isPrivate() ? ". The server knows who, and does not tell the organiser." : "."));

        server.post(route + "/close", created.path("organiserToken").asString(), JSON, new byte[0]);
        JsonNode billboard = output.during("Solving", () -> awaitBillboard(server, route));
        output.line("4. The organiser closes it. A worker runs " + plan.mechanism()
                + ", erases the reports and publishes the billboard.");
        describe(billboard);

        Profile profile = session.game().emptyProfile();
        server.get(route + "/suggestions", batchToken)
                .lines()
                .map(Json::parse)
                .filter(line -> line.path("action").isString())
                .forEach(line -> profile.setAction(
                        line.path("seat").intValue(), line.path("action").stringValue()));
        output.line("5. Each player reads her own suggestion. Seat 0 is told '" + profile.action(0)
                + "'. If all follow theirs:");
        return new Simulation(session.engine(), plan, players, Checkpoint.NEVER_STOP).compare(billboard, profile);
    }

    private static JsonNode awaitBillboard(DemoServer server, String route) {
        JsonNode session;
        do {
            session = Json.parse(server.get(route + "?wait=30", null));
        } while (session.path("status").asString().equals("solving"));
        return Json.parse(server.get(route + "/billboard", null));
    }

    /** Prints the four largest figures of the aggregator, since a network has one for every link. */
    private void describe(JsonNode billboard) {
        billboard.path("aggregator").properties().stream()
                .sorted(Comparator.comparingDouble(
                        entry -> -Math.abs(entry.getValue().doubleValue())))
                .limit(4)
                .forEach(entry -> output.line("     " + entry.getKey() + ": "
                        + TextFormat.number(entry.getValue().doubleValue())
                        + giveOrTake(
                                billboard.path("radius").path(entry.getKey()).doubleValue())));
        if (billboard.path("aggregator").size() > 4) {
            output.line("     and " + (billboard.path("aggregator").size() - 4) + " more");
        }
    }

    private static String giveOrTake(double radius) {
        return radius == 0 ? "" : ", give or take " + TextFormat.number(radius);
    }
}
