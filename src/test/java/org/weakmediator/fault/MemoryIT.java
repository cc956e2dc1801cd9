package org.weakmediator.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.lines;
import static org.weakmediator.support.Samples.only;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.weakmediator.support.Api;
import org.weakmediator.support.Samples;
import org.weakmediator.support.ServerProcess;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;

/** Crowds, slow clients and long runs beside a large session, at the default limits in a 512 MB heap. */
class MemoryIT {
    private static final int LARGE = 2_000_000;
    private static ServerProcess server;

    private final Api api = server.api();

    @BeforeAll
    static void start() throws IOException {
        server = ServerProcess.fromCopyOfJar(List.of("-Xmx512m"));
    }

    @AfterEach
    void theServerIsStillWell() {
        await().atMost(Duration.ofMinutes(1)).until(() -> waiting() == 0);
        api.get("/actuator/health").expect(200);
        assertThat(server.log()).doesNotContain("ERROR");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aLargeSessionPublishesUnderFiveThousandWaitersAndSlowDownloads() throws IOException {
        SessionClient city = api.create(Samples.manyResources(1000, 5000));
        city.batch("{\"type\": {}, \"count\": 1000}").expect(201);
        city.publish();
        SessionClient large = api.create(commute(LARGE));
        String player = large.join(only("bike"));
        String rows = IntStream.range(1, LARGE)
                .mapToObj(i -> i % 9973 + "," + i % 997 + "\n")
                .collect(Collectors.joining("", "values.car,values.train\n", ""));
        large.batch("text/csv", rows.getBytes(StandardCharsets.UTF_8)).expect(201);

        try (SlowClients downloads =
                        new SlowClients().open(server.port(), 30, SlowClients.get(city.path() + "/billboard"));
                SlowClients waiters = new SlowClients()
                        .open(server.port(), 5000, SlowClients.get(large.path() + "/billboard?wait=60"))) {
            // Those who are not held have been told so before anything else happens.
            await().atMost(Duration.ofSeconds(30)).until(() -> waiters.answered() + waiting() == 5000);
            int held = waiting();
            assertThat(held).isGreaterThan(750);
            large.close();

            assertThat(waiters.answers().stream()
                            .collect(Collectors.groupingBy(SlowClients.Answer::status, Collectors.counting())))
                    .isEqualTo(Map.of(200, (long) held, 429, 5000L - held));
            assertThat(downloads.answers()).allMatch(answer -> answer.status() == 200 && answer.length() > 12_000_000);
        }
        assertThat(large.suggestion(player)).isEqualTo("bike");
        large.delete();

        try (SlowClients crowd =
                new SlowClients().open(server.port(), 700, SlowClients.get(city.path() + "/billboard"))) {
            await().atMost(Duration.ofSeconds(30)).until(() -> crowd.answered() == 700);
            city.get("/billboard").expect(429, "server-busy");
            SessionClient other = api.create(Samples.manyResources(10, 1000));
            other.get("?wait=0.1").expect(200);
        }
        // Clients who leave give their places back.
        await().atMost(Duration.ofSeconds(30))
                .until(() -> city.get("/billboard").status() == 200);
        city.delete();
    }

    @Test
    void aWaiterCostsNoMoreThanTheBudgetCounts() throws Exception {
        SessionClient session = api.create(commute(10));
        String request = SlowClients.get(session.path() + "?wait=60");
        // The first ones use up the buffers that Tomcat has kept from earlier requests.
        try (SlowClients waiters = new SlowClients().open(server.port(), 300, request)) {
            await().until(() -> waiting() == 300);
            long before = liveBytes();
            waiters.open(server.port(), 400, request);
            await().until(() -> waiting() == 700);
            long each = (liveBytes() - before) / 400;

            System.out.println("A waiting request holds " + each + " bytes.");
            assertThat(each).isBetween(1000L, 54L << 10);
            session.delete();
        }
    }

    @Test
    void clientsWhoTrickleOrStallHoldUpNoOtherSession() throws IOException {
        SessionClient published = api.create(commute(300_000));
        String batch = published.batch(lines(300_000)).expect(201).text("token");
        published.publish();
        SessionClient slow = api.create(commute(1_000_000));
        String csv = "values.car,values.train\n" + "12.5,3\n".repeat(30_000);

        try (SlowClients clients = new SlowClients()) {
            clients.open(server.port(), 6, SlowClients.unfinishedPost(slow.path() + "/batches", "text/csv", csv))
                    .open(
                            server.port(),
                            40,
                            SlowClients.unfinishedPost(slow.path() + "/batches", "application/x-ndjson", lines(3)))
                    .open(
                            server.port(),
                            250,
                            SlowClients.unfinishedPost(slow.path() + "/players", "application/json", "{"))
                    .open(server.port(), 20, SlowClients.unfinishedPost("/nowhere", "application/json", "{"))
                    .open(
                            server.port(),
                            30,
                            SlowClients.get(published.path() + "/suggestions", "Authorization: Bearer " + batch));

            SessionClient other = api.create(commute(100_000));
            other.batch("text/csv", csv.getBytes(StandardCharsets.UTF_8)).expect(201);
            String token = other.batch(lines(40_000)).expect(201).text("token");
            other.publish();
            assertThat(other.suggestions(token)).hasSize(40_000);
            // Had it needed their threads, they would all have timed out by now.
            assertThat(clients.answered()).isLessThan(100);
        }
        published.delete();
        slow.delete();
    }

    @Test
    void longRunsHoldUpNoShortOne() {
        // Each line has its own prices to answer among 500 actions, 300 times over.
        String crowd = IntStream.range(0, 4000)
                .mapToObj(i -> "{\"type\": {\"values\": {\"a" + i % 500 + "\": " + (1 + i) / 4e4 + "}}}\n")
                .collect(Collectors.joining());
        List<SessionClient> slow = Stream.generate(() -> api.create(Samples.manyResources(4000, 500)))
                .limit(6)
                .toList();
        slow.forEach(session -> session.batch(crowd).expect(201));
        slow.forEach(SessionClient::close);

        SessionClient small = api.create(commute(10));
        small.join(only("car"));
        small.publish();

        assertThat(slow).allMatch(session -> session.status().equals("solving"));
        slow.forEach(SessionClient::delete);
    }

    @Test
    void aServerThatDoesRunOutExitsAndTheNextOneSolvesItsSession() throws Exception {
        TestDatabase database = TestDatabase.create(TestDatabase.Vendor.SQLITE);
        SessionClient session;
        String player;
        try (ServerProcess overcommitted = ServerProcess.fromJar(
                List.of("-Xmx96m", "-XX:TieredStopAtLevel=1"),
                database.settings("--mediator.limits.solver-memory=2GB"))) {
            session = overcommitted.api().create(commute(LARGE));
            player = session.join(only("bike"));
            String rows = IntStream.range(1, LARGE)
                    .mapToObj(i -> "," + i + ",-" + i % 997 + "\n")
                    .collect(Collectors.joining("", "ref,values.car,values.train\n", ""));
            session.batch("text/csv", rows.getBytes(StandardCharsets.UTF_8)).expect(201);
            session.close();

            assertThat(overcommitted.exitStatus()).isEqualTo(3);
            assertThat(overcommitted.log()).contains("ran out of memory");
        }
        try (TestServer next = TestServer.start(database.settings("--mediator.worker.heartbeat=400ms"))) {
            session.via(next.api()).awaitPublished();
            assertThat(session.via(next.api()).suggestion(player)).isEqualTo("bike");
        }
    }

    private int waiting() {
        String metrics = api.get("/actuator/prometheus").expect(200).body();
        return (int) Double.parseDouble(metrics.replaceFirst("(?s).*\\nmediator_waiting_requests (\\S+).*", "$1"));
    }

    private static long liveBytes() throws IOException {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Process histogram = new ProcessBuilder(jcmd.toString(), "" + server.pid(), "GC.class_histogram").start();
        String text = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
    }
}
