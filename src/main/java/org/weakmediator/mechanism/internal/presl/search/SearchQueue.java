package org.weakmediator.mechanism.internal.presl.search;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Holds the parts of the grid that PRESL's search has yet to examine, and orders them so that memory stays bounded.
 *
 * <p>While there is room, tasks come in the order of their first candidates, which wastes the least work. Once it is
 * full, the next task is finished depth first, with all that it gives rise to. Such a <em>dive</em> holds just two
 * parts for each time that it halves one.
 */
final class SearchQueue {
    /** The bytes of a task, its cell and its place in the queue. */
    private static final int TASK_BYTES = 200;

    private static final Comparator<Task> BY_FIRST_QUERY = Comparator.comparingLong(Task::level)
            .thenComparing(task -> task.cell().low(), GridCell::compare);

    private final long room;
    private final PriorityQueue<Waiting> queue = new PriorityQueue<>(
            Comparator.comparingInt((Waiting waiting) -> -waiting.depth).thenComparing(Waiting::task, BY_FIRST_QUERY));
    /** How many waiting tasks share each list or table of players. */
    private final IdentityHashMap<Object, Integer> holders = new IdentityHashMap<>();

    private long bytes;
    private long mostBytes;
    private int depth;

    /** Work whose first query is the low corner of the cell at this level. The responses may be a larger cell's. */
    interface Task {
        GridCell cell();

        long level();

        CellResponses responses();

        default boolean comesBefore(Task other) {
            return BY_FIRST_QUERY.compare(this, other) < 0;
        }
    }

    /** @param depth 0 outside a dive */
    private record Waiting(Task task, int depth) {}

    SearchQueue(long room) {
        this.room = room;
    }

    /** Whether new tasks join a dive. They should then keep little memory of their own. */
    boolean isDiving() {
        return depth > 0 || bytes > room;
    }

    /** Whether tasks may keep these responses alive too. They may while the total stays within twice the room. */
    boolean canKeep(CellResponses responses) {
        long[] total = {bytes};
        responses.forEachPart((part, size) -> total[0] += holders.containsKey(part) ? 0 : size);
        return total[0] / 2 <= room;
    }

    /** The most bytes that it has held at once. */
    long mostBytes() {
        return mostBytes;
    }

    /** Adds the parts into which the present task was split. */
    void addParts(List<? extends Task> parts) {
        int partsDepth = isDiving() ? depth + 1 : 0;
        parts.forEach(part -> add(part, partsDepth));
    }

    /** Adds what is left of the present task. */
    void addRest(Task rest) {
        add(rest, depth);
    }

    /** Removes and returns the next task, or null when nothing is left. */
    @Nullable
    Task next() {
        Waiting next = queue.poll();
        if (next == null) {
            return null;
        }
        depth = next.depth;
        count(next.task, -1);
        return next.task;
    }

    private void add(Task task, int taskDepth) {
        queue.add(new Waiting(task, taskDepth));
        count(task, 1);
        mostBytes = Math.max(mostBytes, bytes);
    }

    private void count(Task task, int sign) {
        bytes += (long) sign * TASK_BYTES;
        task.responses().forEachPart((part, size) -> {
            Integer now = holders.merge(part, sign, (before, change) -> before + change == 0 ? null : before + change);
            if (now == null || (sign > 0 && now == 1)) {
                bytes += sign * size;
            }
        });
    }
}
