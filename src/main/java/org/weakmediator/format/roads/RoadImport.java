package org.weakmediator.format.roads;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.demand.GravityDemand;
import org.weakmediator.format.roads.demand.RoundedDemand;
import org.weakmediator.format.roads.demand.SpreadZones;
import org.weakmediator.format.roads.gmns.GmnsReader;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.PublishedNetwork;
import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.network.UniqueNames;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.format.roads.text.RoadFolder;
import org.weakmediator.format.roads.tntp.TntpReader;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Problem;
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
        List<Path> inputs,
        RoadNetwork network,
        List<Demand> players,
        int seats,
        ImportNotes notes) {
    private static final int SEATS_WITHOUT_DEMAND = 10_000;

    /**
     * Reads a network.
     *
     * @param source its folder, or its file of links where the folder has several
     * @throws InvalidInputException with the file, the line and the cause
     */
    public static RoadImport read(Path source, ImportOptions options, CrowdOptions crowd) {
        boolean isFile = Files.isRegularFile(source);
        if (isFile && RoadFolder.isArchive(RoadFolder.plainName(source))) {
            throw RoadFile.error(source, "it is an archive; unpack it, and give its folder");
        }
        Path directory = isFile ? source.resolveSibling(".").normalize() : source;
        RoadFolder folder = new RoadFolder(directory, options.charset());
        RoadFile links = isFile ? folder.use(source) : linkFile(folder);
        boolean gmns = RoadFolder.plainName(links.path()).endsWith(".csv");
        ImportNotes notes = new ImportNotes();
        PublishedNetwork published =
                gmns ? GmnsReader.read(folder, links, options, notes) : TntpReader.read(folder, links, options, notes);
        List<String> unused = folder.unusedNames();
        if (!unused.isEmpty()) {
            notes.leftOut().add("Files that were not read: " + String.join(", ", unused) + ".");
        }
        RoadNetwork network = withZones(published.network(), crowd.zones(), source, notes);
        List<Demand> players = crowd.trips() == null
                ? RoundedDemand.of(published.demand(), network, notes)
                : madeUp(network, crowd.trips(), crowd.seed(), source, notes);
        if (crowd.trips() != null && !published.demand().isEmpty()) {
            notes.leftOut()
                    .add("The files' own trips, which --trips replaces: " + ImportNotes.number(sum(published.demand()))
                            + ".");
        } else if (crowd.trips() == null
                && !players.isEmpty()
                && sum(players) < network.zones().size()) {
            notes.warnings().add("There are fewer trips than zones. --trips makes up a crowd.");
        }
        int seats = seats(sum(players), crowd.seats(), source, notes);
        ServerLimits.warnOfExcess(network, seats, notes);
        String name = published.name().isBlank()
                ? Objects.toString(directory.toAbsolutePath().normalize().getFileName(), "")
                : published.name();
        return new RoadImport(
                gmns ? "GMNS" : "TNTP", UniqueNames.part(name), folder.used(), network, players, seats, notes);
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

    private static RoadFile linkFile(RoadFolder folder) {
        RoadFile links = folder.only(
                folder.matching(name -> TntpReader.isLinkFile(name) || GmnsReader.isLinkFile(name)),
                "give the one that you mean in place of the folder");
        if (links == null) {
            boolean packed = !folder.matching(RoadFolder::isArchive).isEmpty();
            throw RoadFile.error(
                    folder.path(),
                    "it has neither a TNTP file such as City_net.tntp nor a GMNS link.csv; "
                            + (packed ? "unpack its archive first" : "give the folder that holds them"));
        }
        return links;
    }

    private static RoadNetwork withZones(
            RoadNetwork network, @Nullable Integer wanted, Path source, ImportNotes notes) {
        if (!network.zones().isEmpty()) {
            if (wanted != null) {
                throw RoadFile.error(source, "the network has zones of its own; leave out --zones");
            }
            return network;
        }
        if (wanted == null) {
            notes.assumed().add("The files give no zones, so every node is one. --zones chooses fewer.");
            return network.withZones(List.copyOf(network.nodes()));
        }
        List<String> zones = SpreadZones.choose(network, wanted);
        if (zones.size() < 2) {
            throw RoadFile.error(
                    source, "--zones found no two nodes with routes to each other; check the links' directions");
        }
        notes.assumed()
                .add("The zones are " + ImportNotes.number(zones.size())
                        + " nodes spread over the network, with routes to each other.");
        return network.withZones(zones);
    }

    private static List<Demand> madeUp(RoadNetwork network, int trips, long seed, Path source, ImportNotes notes) {
        List<Demand> players = GravityDemand.generate(network, trips, seed);
        if (players.isEmpty()) {
            throw RoadFile.error(source, "no zone has a route to another, so no trips can be made up");
        }
        notes.assumed()
                .add("The trips are made up, by a gravity model with seed " + seed
                        + ". They say nothing of real traffic.");
        return players;
    }

    private static int seats(double trips, @Nullable Integer wanted, Path source, ImportNotes notes) {
        if (trips > Problem.MOST_SEATS) {
            throw RoadFile.error(
                    source,
                    "it has " + ImportNotes.number(trips) + " trips, but a session has at most "
                            + ImportNotes.number(Problem.MOST_SEATS) + " seats");
        }
        if (wanted != null && wanted < trips) {
            throw RoadFile.error(
                    source,
                    "its " + ImportNotes.number(trips) + " trips do not fit in --seats " + wanted
                            + "; raise it or leave it out");
        }
        if (trips > 0) {
            if (wanted == null) {
                notes.assumed()
                        .add("The session has one seat for each trip. Its seats are public, so if the number of trips"
                                + " is private, give a round number with --seats.");
            }
            return wanted != null ? wanted : (int) trips;
        }
        int seats = wanted != null ? wanted : SEATS_WITHOUT_DEMAND;
        notes.assumed()
                .add("There are no trips between zones, so the session has " + ImportNotes.number(seats)
                        + " seats and no players. --seats sets the number, and --trips makes up a crowd.");
        return seats;
    }

    private static double sum(List<Demand> demand) {
        return demand.stream().mapToDouble(Demand::trips).sum();
    }
}
