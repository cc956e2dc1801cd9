package org.weakmediator.session.offline;

import org.weakmediator.format.roads.ImportGuard;
import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.session.definition.AdmissionControl;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;

/**
 * Reserves the memory for each step of an import before it is taken, and stops at a network that this server would not
 * take as a session. The limit on zones times links also bounds the time of the steps that cannot pause.
 */
final class ImportLimits implements ImportGuard {
    /** The most that the records made of one line take besides its text: two links, or a node and its connectors. */
    private static final int LINE_BYTES = 1000;

    /** A link's or a node's share of the session's JSON tree, the game that checks it, and the graphs that route it. */
    private static final int PART_BYTES = 1500;

    /** What a link's curve takes beyond that when it is written as points. */
    private static final int POINTS_BYTES = 5000;

    private final AdmissionControl admission;
    private final HeldMemory memory;
    private final TimedRun run;

    ImportLimits(AdmissionControl admission, HeldMemory memory, TimedRun run) {
        this.admission = admission;
        this.memory = memory;
        this.run = run;
    }

    /** Reads the file once and keeps nothing, to learn what keeping it will take. */
    @Override
    public void beforeReading(RoadFile file) {
        long[] bytes = {0};
        file.forEachLine((text, line) -> bytes[0] += bytesFor(text));
        reserve(bytes[0]);
    }

    @Override
    public void beforeRouting(RoadNetwork network, int zones) {
        long links = network.links().size();
        long nodes = network.nodes().size();
        admission.requireWithinLimit(new GameSize("The network's links", links, GameSize.Limit.LINKS));
        admission.requireWithinLimit(new GameSize("The network's nodes", nodes, GameSize.Limit.NODES));
        try {
            admission.requireWithinLimit(new GameSize("The network's zones", zones, GameSize.Limit.ZONES));
            admission.requireWithinLimit(
                    new GameSize("The network's zones times its links", zones * links, GameSize.Limit.ZONE_LINKS));
        } catch (RefusalException tooMany) {
            throw network.zones().isEmpty()
                    ? new RefusalException(
                            tooMany.code(),
                            tooMany.getMessage() + " The files give no zones, so choose a few hundred with 'zones'.")
                    : tooMany;
        }
        long withPoints = network.links().stream()
                .filter(link -> link.time().isApproximated())
                .count();
        // Each zone has a bit for each node and zone that it reaches, and a cost in each of a few searches.
        reserve((links + nodes) * PART_BYTES + withPoints * POINTS_BYTES + zones * (nodes / 2 + 2048));
    }

    private void reserve(long bytes) {
        // It may wait for memory, and the runs that hold that need turns to finish.
        run.endTurn();
        memory.add(bytes);
        run.check();
    }

    /** Published files are padded with spaces, which make no objects, so a run of them counts as one character. */
    private static long bytesFor(String line) {
        long packed = 0;
        for (int i = 0; i < line.length(); i++) {
            packed += line.charAt(i) > ' ' || (i > 0 && line.charAt(i - 1) > ' ') ? 1 : 0;
        }
        return packed == 0 ? 0 : LINE_BYTES + packed * HeapBudget.PARSED_BYTES_PER_BYTE + 2L * line.length();
    }
}
