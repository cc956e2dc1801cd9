package org.weakmediator.mechanism;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a pass over players into chunks for all cores. The split depends on the size alone, so seeded runs repeat. */
public final class Chunks {
    private static final int SIZE = 1 << 14;

    private Chunks() {}

    @FunctionalInterface
    public interface Task<T> {
        T run(int from, int to);
    }

    public static int count(int size) {
        return Math.max(1, (size + SIZE - 1) / SIZE);
    }

    /** Which chunk starts here. */
    public static int indexOf(int from) {
        return from / SIZE;
    }

    /** The results, in order. There is always at least one. */
    public static <T> List<T> map(int size, Checkpoint checkpoint, Task<T> task) {
        IntStream chunks = IntStream.range(0, count(size));
        return (size > SIZE ? chunks.parallel() : chunks)
                .mapToObj(chunk -> {
                    checkpoint.check();
                    return task.run(chunk * SIZE, Math.min(size, (chunk + 1) * SIZE));
                })
                .toList();
    }

    /** Adds up the chunks' vectors. */
    public static long[] sum(int size, Checkpoint checkpoint, Task<long[]> task) {
        List<long[]> parts = map(size, checkpoint, task);
        long[] total = parts.get(0);
        for (long[] part : parts.subList(1, parts.size())) {
            Arrays.setAll(total, i -> total[i] + part[i]);
        }
        return total;
    }
}
