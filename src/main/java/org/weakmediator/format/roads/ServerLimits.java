package org.weakmediator.format.roads;

import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.RoadNetwork;

/** Warns of a session that is too large for a server with the default {@code mediator.limits}. */
final class ServerLimits {
    private static final int SESSION_MEGABYTES = 32;

    private ServerLimits() {}

    static void warnOfSize(long sessionBytes, ImportNotes notes) {
        long megabytes = (sessionBytes + (1 << 20) - 1) >> 20;
        warnIfOver(megabytes, SESSION_MEGABYTES, "MB", "session-size", notes);
    }

    static void warnOfExcess(RoadNetwork network, int seats, ImportNotes notes) {
        long links = network.links().size();
        long zones = network.zones().size();
        warnIfOver(links, 100_000, "links", "links", notes);
        warnIfOver(network.nodes().size(), 100_000, "nodes", "nodes", notes);
        warnIfOver(zones, 5_000, "zones", "zones", notes);
        warnIfOver(zones * links, 50_000_000, "zones times links", "zone-links", notes);
        warnIfOver(seats, 20_000_000, "seats", "seats", notes);
    }

    private static void warnIfOver(long count, int most, String what, String setting, ImportNotes notes) {
        if (count > most) {
            notes.warnings()
                    .add("The session has " + ImportNotes.number(count) + " " + what + ". A server takes at most "
                            + ImportNotes.number(most) + " unless its operator raises mediator.limits." + setting
                            + ".");
        }
    }
}
