package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.OPT_OUT;
import static org.weakmediator.support.Samples.commute;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.weakmediator.session.error.RedactedException;
import org.weakmediator.support.Api;
import org.weakmediator.support.RawHttp;
import org.weakmediator.support.Reply;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;

@ExtendWith(OutputCaptureExtension.class)
class LeakTest {
    private static final String MARK = "7351904";
    private static final String ACCEPTED = "{\"type\": {\"values\": {\"car\": 7351904.25}}}";
    private static final List<String> REFUSED = List.of(
            "{\"type\": {\"weight\": 7351904}}",
            "{\"type\": {\"values\": {\"plane\": 7351904}}}",
            "{\"type\": {\"values\": {\"car\": \"7351904\"}}}",
            "{\"type\": {\"values\": {\"car\": 7351904e999}}}",
            "{\"type\": {\"values\": {\"car\": 7351904, \"car\": 7351904}}}",
            "{\"type\": {\"values\": {\"car\": 7351904",
            "{\"type\": {\"values\": {\"car\": x7351904}}}",
            "{\"type\": {\"values\": {\"car\": 07351904}}}",
            "{\"type\": {\"allowed\": [\"7351904\"]}}",
            "{\"type\": 7351904}",
            "{\"optOut\": \"7351904\"}",
            "{\"seat\": 7351904, \"optOut\": true}",
            "7351904");

    @Test
    void markedValuesReachNoLogMetricErrorOrOtherPerson(CapturedOutput log) throws IOException {
        List<String> seen = new ArrayList<>();
        List<String> secrets = new ArrayList<>(List.of(MARK, UUID.randomUUID().toString()));
        try (TestServer server = TestServer.start("--logging.level.root=info")) {
            Api api = server.api();
            SessionClient session = api.create(commute(100));
            String marked = session.withKey(secrets.get(1)).join(ACCEPTED);
            String batch = session.batch("{\"ref\": \"7351904\", " + ACCEPTED.substring(1))
                    .expect(201)
                    .text("token");
            String neighbour = session.join(OPT_OUT);
            String otherBatch = session.batch(OPT_OUT).expect(201).text("token");
            secrets.addAll(List.of(marked, batch, session.organiserToken()));
            assertThat(session.as(marked).get("/report").body())
                    .as("its sender sees it")
                    .contains(MARK);

            List<Reply> refusals = refusals(session, marked);
            assertThat(refusals).allSatisfy(reply -> assertThat(reply.status()).isBetween(400, 499));
            refusals.forEach(reply -> seen.add(reply.headers().map() + reply.body()));
            for (String raw : List.of(
                    "GET /{7351904} HTTP/1.1",
                    "7351904{ / HTTP/1.1",
                    "GET / HTTP/1.1\r\nBad Header: 7351904",
                    "GET / HTTP/1.1\r\nCookie: a=\"7351904,;b")) {
                seen.add(RawHttp.exchange(server.port(), raw + "\r\nHost: localhost\r\n\r\n"));
            }
            for (int round = 0; round < 2; round++) {
                for (String token : new String[] {null, session.organiserToken(), neighbour, otherBatch}) {
                    Stream.of("", "/report", "/suggestion", "/suggestions", "/billboard", "/template")
                            .forEach(route ->
                                    seen.add(session.as(token).get(route).body()));
                }
                Stream.of("/api/v1/sessions", "/actuator/prometheus", "/actuator/health")
                        .forEach(path -> seen.add(api.get(path).expect(200).body()));
                session.publish();
            }
            seen.add(session.post("/players", ACCEPTED).expect(409).body());
        }

        assertThat(log.getAll()).as("the log was captured").contains("Tomcat started");
        seen.add(log.getAll());
        assertThat(seen).allSatisfy(text -> assertThat(text).doesNotContain(secrets));
    }

    @Test
    void metricsAndTheOrganisersViewAreTheSameWhateverTheSeatsHold() {
        Api api = TestServer.shared().api();
        SessionClient session = api.create(commute(10));
        SessionClient player = session.as(session.join("{}"));
        Supplier<List<String>> view = () -> List.of(
                session.organiser().get("").body(), api.get("/api/v1/sessions").body(), steadyMetrics(api));
        List<String> whileSilent = view.get();

        for (String report : List.of(ACCEPTED, OPT_OUT, REFUSED.get(0))) {
            player.post("/reports", report);
            assertThat(view.get()).isEqualTo(whileSilent);
        }
        assertThat(whileSilent.get(2).lines())
                .isNotEmpty()
                .allMatch(line -> line.startsWith("mediator_") || line.startsWith("process_start_time"));
    }

    @Test
    void springsMostTalkativeLoggingShowsNoReportSuggestionOrToken(CapturedOutput log) {
        List<String> secrets =
                new ArrayList<>(List.of(MARK, "action=", UUID.randomUUID().toString()));
        try (TestServer server = TestServer.start("--logging.level.web=trace")) {
            SessionClient session = server.api().create(commute(10));
            String player = session.withKey(secrets.get(2)).join(ACCEPTED);
            secrets.addAll(List.of(
                    player,
                    session.organiserToken(),
                    session.invitation(1),
                    session.batch(ACCEPTED).text("token")));
            session.as(player).get("/report").expect(200);
            session.publish();
            session.suggestion(player);
        } finally {
            // Levels belong to the JVM, and would outlast this server.
            LoggingSystem logging = LoggingSystem.get(getClass().getClassLoader());
            Stream.of(
                            "org.springframework.core.codec",
                            "org.springframework.http",
                            "org.springframework.web",
                            "org.springframework.boot.actuate.endpoint.web",
                            "org.springframework.boot.web.servlet.ServletContextInitializerBeans")
                    .forEach(name -> logging.setLogLevel(name, null));
        }
        assertThat(log.getAll()).contains("Completed 201 CREATED").doesNotContain(secrets);
    }

    @Test
    void aFailureIsLoggedWithoutItsMessages() {
        Throwable redacted = RedactedException.of(new IllegalStateException(MARK, new NumberFormatException(MARK)));
        assertThat(redacted).hasStackTraceContaining("NumberFormatException").hasStackTraceContaining("LeakTest");
        assertThat(redacted.getMessage() + redacted.getCause().getMessage()).doesNotContain(MARK);
    }

    private static List<Reply> refusals(SessionClient session, String token) {
        List<Reply> replies = new ArrayList<>();
        for (String report : REFUSED) {
            replies.addAll(List.of(
                    session.post("/players", report),
                    session.as(token).post("/reports", report),
                    session.batch(ACCEPTED + "\n" + report)));
        }
        for (String csv : List.of(
                "ref,weight\na,7351904",
                "ref,values.car\na,7351904x",
                "ref,allowed\na,7351904",
                "ref,optOut\na,7351904",
                "ref,values.car\na,\"7351904",
                "ref,values.car\na,1,7351904",
                "a,7351904\nb,7351904")) {
            replies.add(session.batch("text/csv", csv.getBytes(StandardCharsets.UTF_8)));
        }
        replies.add(session.batch("text/" + MARK, ACCEPTED.getBytes(StandardCharsets.UTF_8)));
        replies.add(session.withKey(MARK).post("/players", ACCEPTED));
        replies.add(session.as(MARK).post("/reports", ACCEPTED));
        replies.add(session.get("?wait=" + MARK));
        replies.add(session.get("/" + MARK));
        return replies;
    }

    private static String steadyMetrics(Api api) {
        return api.get("/actuator/prometheus")
                .body()
                .lines()
                .filter(line -> !line.startsWith("#") && !line.startsWith("process_uptime"))
                .collect(Collectors.joining("\n"));
    }
}
