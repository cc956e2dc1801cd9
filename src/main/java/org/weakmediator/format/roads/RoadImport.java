package org.weakmediator.format.roads;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.network.Wording;
import org.weakmediator.format.roads.text.LocalFile;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.format.roads.text.RoadFolder;
import org.weakmediator.format.roads.text.RoadSource;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * A session and its players, made from a road network's files.
 *
 * @param format TNTP or GMNS
 * @param inputs the files that were read
 * @param players whole trips between zones that have a route
 */
public record RoadImport(
        String format,
        String name,
        List<RoadSource> inputs,
        RoadNetwork network,
        List<Demand> players,
        int seats,
        ImportNotes notes) {

    /**
     * Reads a network from the disk, for a command.
     *
     * @param source its folder, or its file of links where the folder has several
     * @throws InvalidInputException with the file, the line and the cause
     */
    public static RoadImport read(Path source, ImportOptions options, CrowdOptions crowd) {
        boolean isFile = Files.isRegularFile(source);
        if (isFile && RoadFolder.isArchive(RoadFolder.plainName(new LocalFile(source)))) {
            throw RoadFile.error(source, "it is an archive; unpack it, and give its folder");
        }
        Path directory = isFile ? source.resolveSibling(".").normalize() : source;
        RoadFolder folder = RoadFolder.at(directory, options.charset());
        RoadImporter importer = new RoadImporter(folder, cause -> RoadFile.error(source, cause), Wording.COMMAND);
        RoadFile links = isFile ? folder.use(new LocalFile(source)) : importer.linkFile();
        String folderName =
                Objects.toString(directory.toAbsolutePath().normalize().getFileName(), "");
        return importer.read(links, folderName, options, crowd, ImportGuard.NONE);
    }

    /** Reads a network from the files of a request. Its notes and errors name that request's fields. */
    public static RoadImport read(
            List<? extends RoadSource> files, ImportOptions options, CrowdOptions crowd, ImportGuard guard) {
        RoadFolder folder = new RoadFolder(files, options.charset(), RoadImport::errorInFiles, guard::beforeReading);
        RoadImporter importer = new RoadImporter(folder, folder::error, Wording.REQUEST);
        return importer.read(importer.linkFile(), "", options, crowd, guard);
    }

    /** An error about a request's files as a whole. Its cause is worded as for a folder. */
    public static InvalidInputException errorInFiles(String cause) {
        return InvalidInputException.invalid("files", "cannot be imported: " + cause);
    }

    public long trips() {
        return (long) sum(players);
    }

    /** The session's body. It leaves the mechanism and the budget to their defaults. */
    public ObjectNode session() {
        ObjectNode session = Json.MAPPER.createObjectNode();
        if (!name.isEmpty()) {
            session.put("name", name);
        }
        return session.put("seats", seats).set("game", network.toJson());
    }

    /** One of the {@link #players} as a line of an NDJSON batch, with its line break. */
    public String playerLine(int row) {
        Demand pair = players.get(row);
        ObjectNode line = Json.MAPPER.createObjectNode().put("ref", "p" + row).put("count", (long) pair.trips());
        line.putObject("type").put("origin", pair.origin()).put("destination", pair.destination());
        return line + "\n";
    }

    /** Adds the counts of its links, nodes, zones, trips and seats to a report. */
    public ObjectNode putCounts(ObjectNode report) {
        return report.put("links", network.links().size())
                .put("nodes", network.nodes().size())
                .put("zones", network.zones().size())
                .put("trips", trips())
                .put("seats", seats);
    }

    /** Adds what it assumed, left out and warns of to a report. */
    public ObjectNode putNotes(ObjectNode report) {
        notes.assumed().sentences().forEach(report.putArray("assumed")::add);
        notes.leftOut().sentences().forEach(report.putArray("leftOut")::add);
        notes.warnings().sentences().forEach(report.putArray("warnings")::add);
        return report;
    }

    /** The paths of the {@link #inputs} that are on the disk. */
    public List<Path> inputPaths() {
        return inputs.stream()
                .flatMap(input -> input instanceof LocalFile file ? Stream.of(file.path()) : Stream.empty())
                .toList();
    }

    static double sum(List<Demand> demand) {
        return demand.stream().mapToDouble(Demand::trips).sum();
    }
}
