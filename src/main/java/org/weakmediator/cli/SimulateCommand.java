package org.weakmediator.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.LocalFiles;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.cli.simulation.ComparisonTable;
import org.weakmediator.cli.simulation.PlayersFile;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.format.roads.PublishedFlows;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.spi.Solution;
import org.weakmediator.privacy.Coins;
import org.weakmediator.simulation.Comparison;
import org.weakmediator.simulation.Players;
import org.weakmediator.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ObjectNode;

/**
 * The {@code simulate} command: runs a session on a file of reports with no server, and compares its true outcome with
 * an unmediated crowd's. The noise is seeded, so the run is repeatable and not private.
 */
@Command(
        name = "simulate",
        description = "Run a session offline, and compare its true outcome with an unmediated crowd's.")
final class SimulateCommand implements Callable<Integer> {
    /** A second crowd takes no seats, and may be up to this many times as large as they allow. */
    private static final long MOST_SECOND_CROWD = 10;

    @Parameters(index = "0", paramLabel = "SESSION", description = "A session body as JSON.")
    private Path sessionFile = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "PLAYERS",
            description = "A batch as CSV or NDJSON, gzipped or not, or - for standard input.")
    private Path playersFile = Path.of("");

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Fixes the noise, so the run is repeatable and not private (default: 1).")
    private long seed = 1;

    @Option(names = "--suggestions", paramLabel = "FILE", description = "Write each seat's suggestion there, as CSV.")
    private @Nullable Path suggestionsFile;

    @Option(
            names = "--bom",
            description = "Start the suggestions with a byte-order mark, which Excel needs for accents.")
    private boolean byteOrderMark;

    @Option(names = "--billboard", paramLabel = "FILE", description = "Write the billboard there, as JSON.")
    private @Nullable Path billboardFile;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "The encoding of PLAYERS, if it is neither Unicode nor Windows-1252.")
    private @Nullable Charset charset;

    @Option(
            names = "--flows",
            paramLabel = "FILE",
            description = "Compare a network's loads with those of a TNTP _flow file.")
    private @Nullable Path flowsFile;

    @Option(
            names = "--second-crowd",
            paramLabel = "FILE",
            description = "Also advise these players from the billboard, as on a later day.")
    private @Nullable Path secondCrowdFile;

    @Mixin
    private SessionOverrides overrides = new SessionOverrides();

    @Mixin
    private ConsoleOutput output = new ConsoleOutput();

    @Override
    public Integer call() {
        Path[] inputs = {sessionFile, playersFile, Objects.requireNonNullElse(secondCrowdFile, playersFile)};
        LocalFiles.refuseOverwriting(suggestionsFile, inputs);
        LocalFiles.refuseOverwriting(billboardFile, inputs);
        SessionFile session = overrides.read(sessionFile);
        Mediator mediator = session.engine().mediator();
        PublishedFlows flows = flowsFile == null ? null : PublishedFlows.read(flowsFile);
        if (flows != null) {
            // The flows of another network are refused before the run, which may be long.
            session.distance(flows, Map.of());
        }
        if (secondCrowdFile != null) {
            session.engine().requireSignal();
        }
        PlayersFile file = readPlayers(playersFile, session);
        Players players = file.players();
        Players second = secondCrowdFile == null
                ? null
                : readPlayers(secondCrowdFile, session.withSeats((int) Math.min(
                                Problem.MOST_SEATS,
                                MOST_SECOND_CROWD * session.game().seats())))
                        .players();
        Coins coins = Coins.seededAndNotPrivate(seed);
        Solution result =
                output.during("Solving", () -> session.engine().solve(players.crowd(), coins, Checkpoint.NEVER_STOP));
        ObjectNode billboard = result.billboard().toJson();
        Comparison comparison = output.during("Measuring", () -> {
            Simulation simulation = new Simulation(session.engine(), mediator.plan(), players, Checkpoint.NEVER_STOP);
            Comparison first = simulation.compare(billboard, result.profile());
            if (flows != null) {
                first = first.withFlowDistances(loads -> session.distance(flows, loads));
            }
            if (second == null) {
                return first;
            }
            SessionFile larger = session.withSeats(Math.max(session.game().seats(), second.seatsTaken()));
            return first.withSecondCrowd(simulation.ofSecondCrowd(billboard, second, larger.engine(), coins));
        });
        if (suggestionsFile != null) {
            LocalFiles.write(suggestionsFile, out -> file.writeSuggestions(result.profile(), byteOrderMark, out));
        }
        if (billboardFile != null) {
            LocalFiles.write(billboardFile, out -> out.write(billboard + "\n"));
        }
        output.line(session.headline());
        output.line(TextFormat.number(players.seatsTaken()) + " seats taken, " + TextFormat.number(players.optedOut())
                + " of them opted out. Seed " + seed + ": this run is repeatable, and so not private.");
        new ComparisonTable(session, comparison).print(output);
        ObjectNode json = comparison.toJson(session.unit()).put("seed", seed);
        players.warnings().forEach(json.putArray("warnings")::add);
        output.result(json);
        return 0;
    }

    private PlayersFile readPlayers(Path file, SessionFile session) {
        PlayersFile read = output.during(
                "Reading the players",
                () -> LocalFiles.read(file, in -> PlayersFile.read(in, charset, session.game())));
        read.players().warnings().forEach(warning -> output.warn(file + ": " + warning));
        return read;
    }
}
