package org.weakmediator.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.CommandException;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.format.roads.CrowdOptions;
import org.weakmediator.format.roads.ImportCheck;
import org.weakmediator.format.roads.ImportSettings;
import org.weakmediator.format.roads.RoadImport;
import org.weakmediator.format.roads.SessionFolder;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.network.Wording;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.format.roads.text.RoadSource;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.json.Json;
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
        ImportSettings settings = new ImportSettings(Wording.COMMAND);
        ImportOptions options =
                usage(() -> settings.files(distanceCost, tollCost, lengthUnit, speedUnit, timeUnit, demand, charset));
        CrowdOptions crowd = usage(() -> settings.crowd(trips, seed, seats, zones));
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

    private void check(RoadImport imported) {
        try {
            ImportCheck.check(imported, cause -> RoadFile.error(source, cause));
        } catch (UnsupportedProblemException tooLarge) {
            throw CommandException.unsupported(source + ": " + tooLarge.getMessage());
        }
    }

    /** What the flags make, with a bad one reported as a fault of usage. */
    private static <T> T usage(Supplier<T> checked) {
        try {
            return checked.get();
        } catch (InvalidInputException invalid) {
            throw CommandException.badInput("usage", String.valueOf(invalid.getMessage()));
        }
    }

    private void print(RoadImport imported, SessionFolder folder) {
        RoadNetwork network = imported.network();
        output.line("Read " + imported.format() + " from "
                + imported.inputs().stream().map(RoadSource::name).collect(Collectors.joining(", "))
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
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("format", imported.format())
                .put("session", folder.session().toString())
                .put(
                        "players",
                        imported.players().isEmpty() ? null : folder.players().toString());
        imported.putCounts(json);
        imported.inputPaths().stream().map(Path::toString).forEach(json.putArray("inputs")::add);
        return imported.putNotes(json);
    }
}
