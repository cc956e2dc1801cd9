package org.weakmediator.format.roads;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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
import org.weakmediator.format.roads.network.Wording;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.format.roads.text.RoadFolder;
import org.weakmediator.format.roads.tntp.TntpReader;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.mechanism.Problem;

/** The steps that make a {@link RoadImport}: read the files, settle the zones, round or make up the trips, and seat them. */
final class RoadImporter {
    private static final int SEATS_WITHOUT_DEMAND = 10_000;

    private final RoadFolder folder;
    private final Function<String, InvalidInputException> errors;
    private final Wording wording;
    private final ImportNotes notes;

    /** @param errors makes an error about the network as a whole, from its cause */
    RoadImporter(RoadFolder folder, Function<String, InvalidInputException> errors, Wording wording) {
        this.folder = folder;
        this.errors = errors;
        this.wording = wording;
        this.notes = new ImportNotes(wording);
    }

    /** @param otherName the session's name if the files give none */
    RoadImport read(RoadFile links, String otherName, ImportOptions options, CrowdOptions crowd, ImportGuard guard) {
        boolean gmns = RoadFolder.plainName(links.source()).endsWith(".csv");
        PublishedNetwork published =
                gmns ? GmnsReader.read(folder, links, options, notes) : TntpReader.read(folder, links, options, notes);
        List<String> unused = folder.unusedNames();
        if (!unused.isEmpty()) {
            notes.leftOut().add("Files that were not read: " + String.join(", ", unused) + ".");
        }
        guard.beforeRouting(published.network(), mostZones(published.network(), crowd.zones()));
        RoadNetwork network = withZones(published.network(), crowd.zones());
        List<Demand> players = crowd.trips() == null
                ? RoundedDemand.of(published.demand(), network, notes)
                : madeUp(network, crowd.trips(), crowd.seed());
        if (crowd.trips() != null && !published.demand().isEmpty()) {
            notes.leftOut()
                    .add("The files' own trips, which --trips replaces: "
                            + ImportNotes.number(RoadImport.sum(published.demand())) + ".");
        } else if (crowd.trips() == null
                && !players.isEmpty()
                && RoadImport.sum(players) < network.zones().size()) {
            notes.warnings()
                    .add("There are fewer trips than zones." + wording.either(" --trips makes up a crowd.", ""));
        }
        int seats = seats(RoadImport.sum(players), crowd.seats());
        ServerLimits.warnOfExcess(network, seats, notes);
        String name = published.name().isBlank() ? otherName : published.name();
        return new RoadImport(
                gmns ? "GMNS" : "TNTP", UniqueNames.part(name), folder.used(), network, players, seats, notes);
    }

    /** The only file of links in the folder. */
    RoadFile linkFile() {
        RoadFile links = folder.only(
                folder.matching(name -> TntpReader.isLinkFile(name) || GmnsReader.isLinkFile(name)),
                wording.either(
                        "give the one that you mean in place of the folder", "send the files of one network only"));
        if (links == null) {
            boolean packed = !folder.matching(RoadFolder::isArchive).isEmpty();
            throw folder.error("it has neither a TNTP file such as City_net.tntp nor a GMNS link.csv; "
                    + (packed
                            ? "unpack its archive first"
                            : wording.either("give the folder that holds them", "send them under those names")));
        }
        return links;
    }

    private static int mostZones(RoadNetwork network, @Nullable Integer wanted) {
        return network.zones().isEmpty()
                ? Math.min(network.nodes().size(), Objects.requireNonNullElse(wanted, Integer.MAX_VALUE))
                : network.zones().size();
    }

    private RoadNetwork withZones(RoadNetwork network, @Nullable Integer wanted) {
        if (!network.zones().isEmpty()) {
            if (wanted != null) {
                throw misfit("zones", "the network has zones of its own; leave out " + wording.option("zones"));
            }
            return network;
        }
        if (wanted == null) {
            notes.assumed()
                    .add("The files give no zones, so every node is one. " + wording.option("zones")
                            + " chooses fewer.");
            return network.withZones(List.copyOf(network.nodes()));
        }
        List<String> zones = SpreadZones.choose(network, wanted);
        if (zones.size() < 2) {
            throw misfit(
                    "zones",
                    wording.either("--zones", "it")
                            + " found no two nodes with routes to each other; check the links' directions");
        }
        notes.assumed()
                .add("The zones are " + ImportNotes.number(zones.size())
                        + " nodes spread over the network, with routes to each other.");
        return network.withZones(zones);
    }

    private List<Demand> madeUp(RoadNetwork network, int trips, long seed) {
        List<Demand> players = GravityDemand.generate(network, trips, seed);
        if (players.isEmpty()) {
            throw errors.apply("no zone has a route to another, so no trips can be made up");
        }
        notes.assumed()
                .add("The trips are made up, by a gravity model with seed " + seed
                        + ". They say nothing of real traffic.");
        return players;
    }

    private int seats(double trips, @Nullable Integer wanted) {
        if (trips > Problem.MOST_SEATS) {
            throw errors.apply("it has " + ImportNotes.number(trips) + " trips, but a session has at most "
                    + ImportNotes.number(Problem.MOST_SEATS) + " seats");
        }
        if (wanted != null && wanted < trips) {
            throw misfit(
                    "seats",
                    wording.either("its ", "the ") + ImportNotes.number(trips) + " trips do not fit in "
                            + wording.either("--seats ", "") + wanted + "; raise it or leave it out");
        }
        if (trips > 0) {
            if (wanted == null) {
                notes.assumed()
                        .add("The session has one seat for each trip. Its seats are public, so if the number of trips"
                                + " is private, give a round number with " + wording.option("seats") + ".");
            }
            return wanted != null ? wanted : (int) trips;
        }
        int seats = wanted != null ? wanted : SEATS_WITHOUT_DEMAND;
        notes.assumed()
                .add("There are no trips between zones, so the session has " + ImportNotes.number(seats)
                        + " seats and no players. " + wording.option("seats") + " sets the number"
                        + wording.either(", and --trips makes up a crowd.", "."));
        return seats;
    }

    /** An error for an option that does not suit these files. A request's error has that option as its field. */
    private InvalidInputException misfit(String field, String cause) {
        return wording == Wording.COMMAND
                ? errors.apply(cause)
                : InvalidInputException.invalid(field, "cannot be used: " + cause);
    }
}
