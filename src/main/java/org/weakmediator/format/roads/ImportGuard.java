package org.weakmediator.format.roads;

import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.text.RoadFile;

/** Sees what an import is about to work on, so that a server can reserve memory for it, or refuse it by throwing. */
public interface ImportGuard {
    ImportGuard NONE = new ImportGuard() {};

    /** Is called before a file is read. */
    default void beforeReading(RoadFile file) {}

    /**
     * Is called before any route is searched for, which takes as long as the zones times the links.
     *
     * @param network as the files have it, perhaps with no zones
     * @param zones the most that it will have
     */
    default void beforeRouting(RoadNetwork network, int zones) {}
}
