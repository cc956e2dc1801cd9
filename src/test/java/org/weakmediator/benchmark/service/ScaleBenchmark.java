package org.weakmediator.benchmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.weakmediator.WeakMediator;
import org.weakmediator.support.Api;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.Samples;
import org.weakmediator.support.ServerProcess;
import org.weakmediator.support.SessionClient;
import tools.jackson.databind.JsonNode;

/** Ten million distinct players in a 2 GB heap, while other sessions take reports and are solved. */
public final class ScaleBenchmark {
    private static final int SEATS = 10_000_000;
    private static final int PART = 10_000;

    private ScaleBenchmark() {}

    @FunctionalInterface
    private interface Phase<T> {
        T run() throws IOException;
    }

    public static void main(String[] args) {
        List<String> jvm = List.of("-Xmx2g", "-XX:+ExitOnOutOfMemoryError", "-Xlog:gc:file=gc.log");
        try (ServerProcess server = ServerProcess.fromClass(WeakMediator.class, List.of(), jvm)) {
            Api api = server.api();
            SessionClient city = api.create(Commuters.session(SEATS));
            Commuters commuters = new Commuters();
            smallSession(api);

            String token = beside(
                    api,
                    "Upload",
                    () -> Upload.send(
                            city,
                            IntStream.range(0, SEATS / PART).mapToObj(part -> commuters.lines(part * PART, PART))));
            JsonNode billboard = beside(api, "Close to published", () -> {
                city.close();
                while (city.get("?wait=60").text("status").equals("solving")) {
                    System.out.println("Still solving.");
                }
                return city.get("/billboard").expect(200).json();
            });
            long suggested = beside(
                    api,
                    "Download",
                    () -> api.as(token)
                            .lines(city.path() + "/suggestions")
                            .filter(line -> !line.contains("null"))
                            .count());
            beside(
                    api,
                    "Deletion",
                    () -> api.as(city.organiserToken()).delete(city.path()).expect(204));

            assertThat(suggested).isEqualTo(SEATS);
            System.out.printf(
                    Locale.ROOT,
                    "%,d seats in a 2 GB heap: met  (%s, certified regret %.3f; at most %d MB in use after a collection)%n",
                    suggested,
                    billboard.get("outcome").asString(),
                    billboard.at("/certificate/regretBound").asDouble(),
                    mostMegabytesKept(server));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs a phase while one client reports to another session and a second runs small sessions from end to end. */
    private static <T> T beside(Api api, String name, Phase<T> phase) throws IOException {
        SessionClient other = api.create(Samples.commute(10));
        SessionClient player = other.as(other.join("{}"));
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<long[]> reports = repeat(
                over, 10, () -> player.post("/reports", Samples.only("car")).expect(200));
        CompletableFuture<long[]> sessions = repeat(over, 500, () -> smallSession(api));
        long started = System.nanoTime();
        T result;
        try {
            result = phase.run();
        } finally {
            over.set(true);
        }
        System.out.printf(
                Locale.ROOT,
                "%-18s %5.1f s; meanwhile reports: %s; whole small sessions: %s%n",
                name,
                (System.nanoTime() - started) / 1e9,
                describe(reports.join()),
                describe(sessions.join()));
        return result;
    }

    private static void smallSession(Api api) {
        SessionClient session = api.create(Samples.commute(1000));
        String token = session.join(Samples.only("bike"));
        session.publish();
        assertThat(session.suggestion(token)).isEqualTo("bike");
    }

    /** Gives the step's times in milliseconds, sorted. */
    private static CompletableFuture<long[]> repeat(AtomicBoolean over, long pauseMillis, Runnable step) {
        return Concurrently.start(() -> {
            LongStream.Builder millis = LongStream.builder();
            do {
                long started = System.nanoTime();
                step.run();
                millis.add((System.nanoTime() - started) / 1_000_000);
                LockSupport.parkNanos(pauseMillis * 1_000_000);
            } while (!over.get());
            return millis.build().sorted().toArray();
        });
    }

    private static String describe(long[] millis) {
        return millis.length + ", median " + millis[millis.length / 2] + " ms, slowest " + millis[millis.length - 1]
                + " ms";
    }

    private static int mostMegabytesKept(ServerProcess server) throws IOException {
        return Pattern.compile("->(\\d+)M")
                .matcher(Files.readString(server.folder().resolve("gc.log")))
                .results()
                .mapToInt(after -> Integer.parseInt(after.group(1)))
                .max()
                .orElseThrow();
    }
}
