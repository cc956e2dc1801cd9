package org.weakmediator.mechanism.internal.tatonnement.routes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.Zones;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.ParallelChunks;

/**
 * Shares out the work on every zone where a trip may start between the cores, whether or not anyone reported it.
 *
 * <p>The zones are split into parts that do not depend on the machine, so seeded runs repeat.
 */
public final class Origins {
    public static final int MOST_PARTS = 16;

    /**
     * A part has at least this many origins times links, or else handing it to a core would take longer than its work.
     */
    private static final int LEAST_WORK = 20_000;

    private final Zones zones;
    private final Junctions junctions;
    private final int[] starting;
    private final ParallelChunks parts;
    private final Origin[] origins;
    private final int[] zoneNodes;
    private final Queue<RouteChoice> spare = new ConcurrentLinkedQueue<>();

    /** The work on some of the zones, with a {@link RouteChoice} that no other thread has. */
    @FunctionalInterface
    public interface Task<T> {
        T run(int[] zones, RouteChoice choice);
    }

    public Origins(NetworkGame game) {
        zones = game.zones();
        junctions = Junctions.of(game.graph());
        starting = IntStream.range(0, zones.size()).filter(zones::startsATrip).toArray();
        parts = new ParallelChunks(
                starting.length,
                1
                        + Math.max(
                                starting.length / MOST_PARTS,
                                LEAST_WORK / game.links().size()));
        zoneNodes = IntStream.range(0, zones.size()).map(zones::node).toArray();
        origins = Arrays.stream(zoneNodes).mapToObj(Origin::new).toArray(Origin[]::new);
    }

    public Origin origin(int zone) {
        return origins[zone];
    }

    /** The nodes of the zones to which a trip leads from this one. */
    public int[] destinations(int zone) {
        return IntStream.range(0, zones.size())
                .filter(other -> zones.hasTrip(zone, other))
                .map(zones::node)
                .toArray();
    }

    /** The highest of a figure for each node, over the nodes that are zones, or 0 if that is higher. */
    public double highestAtAZone(double[] byNode) {
        double highest = 0;
        for (int node : zoneNodes) {
            highest = Math.max(highest, byNode[node]);
        }
        return highest;
    }

    /** Runs the task on each part, and returns the results in order. There are at most {@link #MOST_PARTS}. */
    public <T> List<T> map(Checkpoint checkpoint, Task<T> task) {
        return parts.map(checkpoint, (from, to) -> {
            RouteChoice choice = Objects.requireNonNullElseGet(spare.poll(), () -> new RouteChoice(junctions));
            T result = task.run(Arrays.copyOfRange(starting, from, to), choice);
            spare.add(choice);
            return result;
        });
    }

    /** The highest of the task's results. */
    public double highest(Checkpoint checkpoint, Task<Double> task) {
        return Collections.max(map(checkpoint, task));
    }
}
