package org.weakmediator.support;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs steps on threads of their own. */
public final class Concurrently {
    private static final Executor NEW_THREAD = task -> new Thread(task).start();

    private Concurrently() {}

    public static <T> CompletableFuture<T> start(Supplier<T> step) {
        return CompletableFuture.supplyAsync(step, NEW_THREAD);
    }

    /** Runs the step for each number below the count, all at once, and gives the results in order. */
    public static <T> List<T> each(int count, IntFunction<T> step) {
        List<CompletableFuture<T>> running = IntStream.range(0, count)
                .mapToObj(i -> start(() -> step.apply(i)))
                .toList();
        return running.stream().map(CompletableFuture::join).toList();
    }
}
