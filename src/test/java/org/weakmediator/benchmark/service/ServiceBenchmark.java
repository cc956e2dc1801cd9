package org.weakmediator.benchmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.weakmediator.WeakMediator;
import org.weakmediator.support.Api;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.ServerProcess;
import org.weakmediator.support.SessionClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.json.JsonMapper;

/**
 * The service on SQLite, in a process of its own, against yardsticks from the same run. Each round measures a yardstick
 * and its subject back to back, and the median round's ratio is reported.
 */
public final class ServiceBenchmark {
    private static final int LINES = 1_000_000;
    private static final int PLAYERS = 4096;
    private static final int ROUNDS = 5;
    private static final int WARM_UP_BATCHES = 3;
    private static final Duration WARM_UP = Duration.ofSeconds(8);
    private static final Duration ROUND = Duration.ofSeconds(2);

    private ServiceBenchmark() {}

    private record Pair(double subject, double yardstick) {
        double ratio() {
            return subject / yardstick;
        }
    }

    public static void main(String[] args) {
        try (ServerProcess server = ServerProcess.fromClass(
                WeakMediator.class,
                List.of(),
                List.of("-Xmx2g"),
                "--mediator.rate-limit.enabled=false",
                "--spring.main.sources=" + EmptyEndpoint.class.getName())) {
            batches(server.api());
            singleRequests(server);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void batches(Api api) throws IOException {
        byte[] lines = new Commuters().lines(0, LINES);
        List<Pair> uploads = new ArrayList<>();
        List<Pair> solves = new ArrayList<>();
        for (int round = -WARM_UP_BATCHES; round < ROUNDS; round++) {
            SessionClient session = api.create(Commuters.session(LINES));
            long started = System.nanoTime();
            readTrees(lines);
            long read = System.nanoTime();
            Upload.send(session, Stream.of(lines));
            long uploaded = System.nanoTime();
            session.publish();
            long published = System.nanoTime();
            session.delete();
            if (round >= 0) {
                uploads.add(new Pair((uploaded - read) / 1e9, (read - started) / 1e9));
                solves.add(new Pair((published - uploaded) / 1e9, (read - started) / 1e9));
            }
        }
        print("Durable batch of 1,000,000 lines / Jackson reading trees", uploads, "%.3f s", true, 3);
        print("Close to published / Jackson reading trees", solves, "%.3f s", true, 2);
    }

    private static void singleRequests(ServerProcess server) throws IOException {
        SessionClient session = server.api().create(Commuters.session(PLAYERS));
        List<String> tokens = Concurrently.each(
                        Load.CONNECTIONS,
                        thread -> Stream.generate(() -> session.join("{}"))
                                .limit(PLAYERS / Load.CONNECTIONS)
                                .toList())
                .stream()
                .flatMap(List::stream)
                .collect(Collectors.toList());
        Collections.shuffle(tokens, new Random(1));
        Commuters commuters = new Commuters();
        Load empty = new Load(List.of(Load.request("GET", EmptyEndpoint.PATH, tokens.get(0), "")));
        Load reports = new Load(tokens.stream()
                .map(token -> Load.request("POST", session.path() + "/reports", token, commuters.report()))
                .toList());
        Load reads = new Load(tokens.stream()
                .map(token -> Load.request("GET", session.path() + "/suggestion", token, ""))
                .toList());

        List<Load.Figures[]> rounds = alternate(server.port(), reports, empty);
        print(
                "Single durable reports / empty endpoint, rate",
                pairs(rounds, Load.Figures::perSecond),
                "%.0f/s",
                false,
                0.35);
        print(
                "Single durable reports / empty endpoint, p99",
                pairs(rounds, Load.Figures::p99Millis),
                "%.1f ms",
                true,
                5);
        printFlushTime(server.folder());
        session.publish();
        print(
                "Suggestion reads / empty endpoint, rate",
                pairs(alternate(server.port(), reads, empty), Load.Figures::perSecond),
                "%.0f/s",
                false,
                0.6);
    }

    private static List<Load.Figures[]> alternate(int port, Load subject, Load empty) throws IOException {
        for (int twice = 0; twice < 2; twice++) {
            empty.run(port, WARM_UP.dividedBy(2));
            subject.run(port, WARM_UP);
        }
        List<Load.Figures[]> rounds = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            rounds.add(new Load.Figures[] {subject.run(port, ROUND), empty.run(port, ROUND)});
        }
        return rounds;
    }

    private static List<Pair> pairs(List<Load.Figures[]> rounds, ToDoubleFunction<Load.Figures> figure) {
        return rounds.stream()
                .map(round -> new Pair(figure.applyAsDouble(round[0]), figure.applyAsDouble(round[1])))
                .toList();
    }

    /** Each connection waits for a flush, so the disk caps their rate whatever the server does. */
    private static void printFlushTime(Path folder) throws IOException {
        double[] millis = new double[201];
        try (FileChannel file =
                FileChannel.open(Files.createFile(folder.resolve("flushes")), StandardOpenOption.WRITE)) {
            for (int i = 0; i < millis.length; i++) {
                long started = System.nanoTime();
                file.write(ByteBuffer.allocate(64 << 10), 0);
                file.force(true);
                millis[i] = (System.nanoTime() - started) / 1e6;
            }
        }
        Arrays.sort(millis);
        double median = millis[millis.length / 2];
        System.out.printf(
                Locale.ROOT,
                "  This disk flushes 64 KB in %.2f ms, which caps %d connections at %.0f/s.%n",
                median,
                Load.CONNECTIONS,
                1000 * Load.CONNECTIONS / median);
    }

    private static void readTrees(byte[] lines) {
        int fields = 0;
        try (MappingIterator<JsonNode> trees =
                JsonMapper.shared().readerFor(JsonNode.class).readValues(lines)) {
            while (trees.hasNext()) {
                fields += trees.next().size();
            }
        }
        assertThat(fields).isEqualTo(2 * LINES);
    }

    private static void print(String work, List<Pair> rounds, String unit, boolean atMost, double target) {
        List<Pair> sorted =
                rounds.stream().sorted(Comparator.comparingDouble(Pair::ratio)).toList();
        Pair median = sorted.get(sorted.size() / 2);
        boolean met = atMost ? median.ratio() <= target : median.ratio() >= target;
        System.out.printf(
                Locale.ROOT,
                "%-58s %5.2f  target %s %s: %s  (" + unit + " / " + unit + "; rounds %.2f to %.2f)%n",
                work,
                median.ratio(),
                atMost ? "at most" : "at least",
                target,
                met ? "met" : "MISSED",
                median.subject(),
                median.yardstick(),
                sorted.get(0).ratio(),
                sorted.get(sorted.size() - 1).ratio());
    }
}
