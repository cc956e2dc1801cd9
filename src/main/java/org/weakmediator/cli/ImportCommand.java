package org.weakmediator.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.CommandException;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.format.roads.CrowdOptions;
import org.weakmediator.format.roads.RoadImport;
import org.weakmediator.format.roads.SessionFolder;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.LengthUnit;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.network.SpeedUnit;
import org.weakmediator.format.roads.network.TimeUnit;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ObjectNode;

/**
 * The {@code import} command: makes a session and its players from a road network in TNTP or GMNS, and says what it
 * assumed and what it left out.
 */
@Command(name = "import", description = "Make a session and its players from a road network in TNTP or GMNS.")
final class ImportCommand implements Callable<Integer> {
    private static final Pattern LINK_PATH = Pattern.compile("game\\.links\\[(\\d+)]\\.(\\w+)");

    @Parameters(
            paramLabel = "FOLDER",
            description =
                    "The network's files, gzipped or not. If it holds several networks, give one's file of links.")
    private Path source = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Write session.json and players.ndjson there.")
    private Path out = Path.of("");

    @Option(names = "--force", description = "Replace those files if they are there, and delete stale players.")
    private boolean force;

    @Option(
            names = "--distance-cost",
            paramLabel = "MINUTES",
            description = "A fixed cost for each unit of a link's length, in the files' own unit.")
    private @Nullable Double distanceCost;

    @Option(names = "--toll-cost", paramLabel = "MINUTES", description = "A fixed cost for each unit of a link's toll.")
    private @Nullable Double tollCost;

    @Option(names = "--length-unit", paramLabel = "UNIT", description = "The unit of GMNS lengths: m, km, ft or mi.")
    private @Nullable String lengthUnit;

    @Option(names = "--speed-unit", paramLabel = "UNIT", description = "The unit of GMNS speeds: km/h, mph or m/s.")
    private @Nullable String speedUnit;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "The unit of the files' free-flow times: s, min (the default) or h.")
    private String timeUnit = "min";

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description = "Read the trips from this file, in the network's format.")
    private @Nullable Path demand;

    @Option(names = "--trips", paramLabel = "N", description = "Make up this many trips in place of the files' own.")
    private @Nullable Integer trips;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the made-up trips (default: 1).")
    private @Nullable Long seed;

    @Option(names = "--zones", paramLabel = "N", description = "Choose this many zones, if the network has none.")
    private @Nullable Integer zones;

    @Option(
            names = "--seats",
            paramLabel = "N",
            description = "The session's seats, which are public (default: one for each trip, or 10,000 with none).")
    private @Nullable Integer seats;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "The files' encoding, if it is neither Unicode nor Windows-1252.")
    private @Nullable Charset charset;

    @Mixin
    private ConsoleOutput output = new ConsoleOutput();

    @Override
    public Integer call() {
        ImportOptions options = importOptions();
        CrowdOptions crowd = crowdOptions();
        SessionFolder folder = new SessionFolder(out);
        RoadImport imported = output.during("Importing", () -> {
            RoadImport read = RoadImport.read(source, options, crowd);
            check(read);
            folder.write(read, force);
            return read;
        });
        imported.notes().warnings().sentences().forEach(output::warn);
        print(imported, folder);
        output.result(toJson(imported, folder));
        return 0;
    }

    /** Has the server's own reader check the session, so that nothing is written that it would call invalid. */
    private void check(RoadImport imported) {
        // A mechanism's limits are no fault of the files, so the check names one that takes every network.
        ObjectNode body = imported.session().put("mechanism", "bestresponse");
        try {
            SessionFile.of(body);
        } catch (InvalidInputException invalid) {
            String cause = LINK_PATH
                    .matcher(String.valueOf(invalid.getMessage()))
                    .replaceFirst(path -> Matcher.quoteReplacement(describe(imported, path)));
            throw CommandException.badInput(invalid.code(), source + ": it makes an invalid session: " + cause);
        } catch (UnsupportedProblemException tooLarge) {
            throw CommandException.unsupported(source + ": " + tooLarge.getMessage()
                    + " If the files give no zones, choose a few hundred with --zones.");
        }
    }

    /** Words for a link's field that the user can find in her files. Its place in an unwritten session is no help. */
    private static String describe(RoadImport imported, MatchResult path) {
        RoadLink link = imported.network().links().get(Integer.parseInt(path.group(1)));
        return "the " + path.group(2) + " of link '" + link.name() + "' from " + link.from() + " to " + link.to();
    }

    private ImportOptions importOptions() {
        require(isRate(distanceCost), "--distance-cost must be a number from 0 to 1e15");
        require(isRate(tollCost), "--toll-cost must be a number from 0 to 1e15");
        LengthUnit length = lengthUnit == null ? null : LengthUnit.named(lengthUnit);
        require(lengthUnit == null || length != null, "--length-unit must be m, km, ft or mi");
        SpeedUnit speed = speedUnit == null ? null : SpeedUnit.named(speedUnit);
        require(speedUnit == null || speed != null, "--speed-unit must be km/h, mph or m/s");
        TimeUnit time = TimeUnit.named(timeUnit);
        require(time != null, "--time-unit must be s, min or h");
        return new ImportOptions(distanceCost, tollCost, length, speed, Objects.requireNonNull(time), demand, charset);
    }

    private CrowdOptions crowdOptions() {
        String range = " must be from 1 to " + TextFormat.number(Problem.MOST_SEATS);
        require(trips == null || (trips >= 1 && trips <= Problem.MOST_SEATS), "--trips" + range);
        require(seats == null || (seats >= 1 && seats <= Problem.MOST_SEATS), "--seats" + range);
        require(zones == null || zones >= 2, "--zones must be at least 2");
        require(seed == null || trips != null, "--seed fixes made-up trips, so it needs --trips");
        return new CrowdOptions(trips, Objects.requireNonNullElse(seed, 1L), seats, zones);
    }

    private static boolean isRate(@Nullable Double minutes) {
        return minutes == null || (minutes >= 0 && minutes <= Json.LARGEST_NUMBER);
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw CommandException.badInput("usage", rule + ".");
        }
    }

    private void print(RoadImport imported, SessionFolder folder) {
        RoadNetwork network = imported.network();
        output.line("Read " + imported.format() + " from "
                + imported.inputs().stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .collect(Collectors.joining(", "))
                + ".");
        output.table(List.of(
                List.of("Links", TextFormat.number(network.links().size())),
                List.of("Nodes", TextFormat.number(network.nodes().size())),
                List.of("Zones", TextFormat.number(network.zones().size())),
                List.of("Trips", TextFormat.number((double) imported.trips())),
                List.of("Seats", TextFormat.number(imported.seats()))));
        printList("Assumed", imported.notes().assumed().sentences());
        printList("Left out", imported.notes().leftOut().sentences());
        output.line("");
        output.line(
                "Wrote " + folder.session() + (imported.players().isEmpty() ? "" : " and " + folder.players()) + ".");
    }

    private void printList(String heading, List<String> sentences) {
        output.paragraph(heading + (sentences.isEmpty() ? ": nothing." : ":"));
        sentences.forEach(sentence -> output.line("  - " + sentence));
    }

    private static ObjectNode toJson(RoadImport imported, SessionFolder folder) {
        RoadNetwork network = imported.network();
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("format", imported.format())
                .put("session", folder.session().toString())
                .put(
                        "players",
                        imported.players().isEmpty() ? null : folder.players().toString())
                .put("links", network.links().size())
                .put("nodes", network.nodes().size())
                .put("zones", network.zones().size())
                .put("trips", imported.trips())
                .put("seats", imported.seats());
        imported.inputs().stream().map(Path::toString).forEach(json.putArray("inputs")::add);
        imported.notes().assumed().sentences().forEach(json.putArray("assumed")::add);
        imported.notes().leftOut().sentences().forEach(json.putArray("leftOut")::add);
        imported.notes().warnings().sentences().forEach(json.putArray("warnings")::add);
        return json;
    }
}
