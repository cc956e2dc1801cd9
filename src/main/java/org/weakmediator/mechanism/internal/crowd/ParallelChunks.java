package org.weakmediator.mechanism.internal.crowd;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Checkpoint;

/**
 * Splits a pass over players into chunks, and runs them on all cores. The split does not depend on the machine, so
 * seeded runs repeat.
 *
 * @param length the number of items in one chunk
 */
public record ParallelChunks(int items, int length) {
    private static final int LENGTH = 1 << 14;

    @FunctionalInterface
    public interface Task<T> {
        T run(int from, int to);
    }

    public static ParallelChunks of(int items) {
        return new ParallelChunks(items, LENGTH);
    }

    /** Splits a crowd's rows into chunks of a set number of seats on average, for work that grows with the seats. */
    public static ParallelChunks bySeats(Crowd crowd) {
        return new ParallelChunks(crowd.rows(), (int) Math.max(1, (long) LENGTH * crowd.rows() / crowd.seats()));
    }

    public int count() {
        return Math.max(1, (items + length - 1) / length);
    }

    /** Runs the task on each chunk, and returns the results in order. There is always at least one. */
    public <T> List<T> map(Checkpoint checkpoint, Task<T> task) {
        if (items <= length) {
            checkpoint.check();
            return List.of(task.run(0, items));
        }
        return IntStream.range(0, count())
                .parallel()
                .mapToObj(chunk -> {
                    checkpoint.check();
                    return task.run(chunk * length, Math.min(items, (chunk + 1) * length));
                })
                .toList();
    }

    /** Runs the task on each chunk, and adds up the vectors that it returns. */
    public long[] sum(Checkpoint checkpoint, Task<long[]> task) {
        List<long[]> parts = map(checkpoint, task);
        long[] total = parts.get(0);
        for (int chunk = 1; chunk < parts.size(); chunk++) {
            long[] part = parts.get(chunk);
            Arrays.setAll(total, i -> total[i] + part[i]);
        }
        return total;
    }
}
