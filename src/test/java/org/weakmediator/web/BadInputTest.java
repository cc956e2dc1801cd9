package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.lines;
import static org.weakmediator.support.Samples.only;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.support.Api;
import org.weakmediator.support.Gzip;
import org.weakmediator.support.RawHttp;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;

class BadInputTest {
    private static final String NDJSON = "application/x-ndjson";

    private final Api api = TestServer.shared().api();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "colour": 1                                   | 400 | invalid-field       | colour
            "seats": 5                                    | 400 | invalid-field       | seats
            "beta": NaN                                   | 400 | malformed-json      | NaN
            "beta": "NaN"                                 | 400 | invalid-field       | beta
            "tolerance": 1e999                            | 400 | invalid-field       | tolerance
            "name": "a\\u0000b"                           | 400 | invalid-field       | name
            "name": 3                                     | 400 | invalid-field       | name
            "enrolment": "closed"                         | 400 | invalid-field       | enrolment
            "closesAt": "2031-05-04T08:00"                | 400 | invalid-field       | time zone
            "closesAt": "2001-05-04T08:00:00Z"            | 400 | invalid-field       | future
            "publishAt": "+999999999-05-04T08:00:00Z"     | 400 | invalid-field       | publishAt
            "closesAt": "9000-01-02T00:00Z", "publishAt": "9000-01-01T00:00Z" | 400 | invalid-field | before closesAt
            "keepFor": "30 days"                          | 400 | invalid-field       | keepFor
            "keepFor": "-P1DT48H"                         | 400 | invalid-field       | keepFor
            "keepFor": "PT0S"                             | 400 | invalid-field       | keepFor
            "keepFor": "P2000000000Y"                     | 400 | invalid-field       | keepFor
            "objective": {"loss": {"plane": 1}}           | 400 | invalid-field       | objective.loss.plane
            "absent": {"weight": 2}                       | 400 | outside-limits      | absent.weight
            "privacy": {"delta": 0.5}                     | 400 | invalid-field       | privacy.delta
            "privacy": {"epsilon": 10.5}                  | 422 | over-limit          | mediator.max-epsilon
            "mechanism": "npresl", "privacy": {}          | 422 | unsupported-session | not private
            """)
    void aBadSessionIsRefusedWithItsCause(String fields, int status, String code, String cause) {
        String newest =
                api.get("/api/v1/sessions?limit=1").json().at("/items/0/id").asString("");
        for (String path : List.of("/api/v1/plans", "/api/v1/sessions")) {
            assertThat(api.post(path, commute(10, fields)).expect(status, code).text("detail"))
                    .contains(cause);
        }
        assertThat(api.get("/api/v1/sessions?limit=1").json().at("/items/0/id").asString(""))
                .isEqualTo(newest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type": {"values": {"car": 1}                | malformed-json | cut short
            {"type": {}} {}                               | malformed-json | goes on
            {"type": [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]} | malformed-json | nested
            {"type": {"values": {"car": Infinity}}}       | malformed-json | Infinity
            {"type": {"values": {"car": 1, "car": 2}}}    | invalid-field  | type.values.car
            {"type": {"allowed": ["car", "car"]}}         | invalid-field  | type.allowed[1]
            {"type": {"allowed": []}}                     | invalid-field  | type.allowed
            {"type": {"weight": 2}}                       | outside-limits | type.weight
            {"type": {}, "optOut": true}                  | invalid-field  | not both
            {"optOut": false}                             | invalid-field  | either
            {"optOut": "yes"}                             | invalid-field  | optOut
            {"values": {"car": 1}}                        | invalid-field  | values
            []                                            | invalid-field  | object
            null                                          | invalid-field  | body
            """)
    void aBadReportIsRefusedAndChangesNothing(String report, String code, String cause) {
        SessionClient session = api.create(commute(10));
        SessionClient player = session.as(session.join(only("bike")));

        assertThat(session.post("/players", report).expect(400, code).text("detail"))
                .contains(cause);
        assertThat(player.post("/reports", report).expect(400, code).text("detail"))
                .contains(cause);

        assertThat(session.seatsTaken()).isEqualTo(1);
        assertThat(player.get("/report").body()).contains("bike");
        session.delete();
    }

    @Test
    void badHeadersAndParametersAreRefused() {
        SessionClient session = api.create(commute(10));
        byte[] empty = {'{', '}'};
        for (String wait : List.of("61", "-1", "soon", "NaN", "")) {
            assertThat(session.get("?wait=" + wait).expect(400, "invalid-field").text("field"))
                    .isEqualTo("wait");
        }
        for (String query : List.of("limit=0", "limit=1001", "limit=99999999999", "cursor=x")) {
            api.get("/api/v1/sessions?" + query).expect(400, "invalid-field");
        }
        for (String type : new String[] {
            null,
            "text/plain",
            "application/x-www-form-urlencoded",
            "multipart/form-data",
            "nonsense",
            "text/csv;charset=none"
        }) {
            api.send("POST", session.path() + "/players", type, empty).expect(415, "unsupported-media-type");
            session.batch(type, empty).expect(415, "unsupported-media-type");
        }
        session.via(api.with("Content-Encoding", "br")).post("/players", "{}").expect(415, "unsupported-media-type");
        session.withKey("1234").post("/players", "{}").expect(400, "invalid-field");
        session.as(session.join("{}")).post("/reports", "{}").expect(400, "invalid-field");
        session.as(session.batch(lines(1)).text("token"))
                .post("/reports", only("car"))
                .expect(400, "invalid-field");
        session.organiser().post("/invitations", "{\"count\": 2.5}").expect(400, "invalid-field");
        api.post("/api/v1/sessions", "").expect(400, "malformed-json");
        api.get("/api/v1/sessions/%27%20OR%201=1").expect(404, "not-found");
        api.get("/api/v2/sessions").expect(404, "not-found");
        assertThat(api.send("PUT", session.path(), "application/json", empty)
                        .expect(405, "method-not-allowed")
                        .header("Allow"))
                .contains("GET");
    }

    @Test
    void requestsThatNeverReachARouteGetProblemsToo() throws IOException {
        for (String target : List.of(
                "/a%zz", "/api/v1/sessions/%00", "/api/v1/sessions?limit=%zz", "/{}", "/" + "a".repeat(10_000))) {
            assertThat(RawHttp.exchange(
                            TestServer.shared().port(), "GET " + target + " HTTP/1.1\r\nHost: localhost\r\n\r\n"))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json", "bad-request");
        }
    }

    @Test
    void aBatchThatIsCutShortTakesNoSeat() throws IOException {
        SessionClient session = api.create(commute(1000));
        String head =
                "POST " + session.path() + "/batches HTTP/1.1\r\nHost: localhost\r\nContent-Type: " + NDJSON + "\r\n";
        byte[] gzipped = Gzip.of(lines(500));

        for (String rest : List.of(
                "Content-Length: 9999\r\n\r\n" + lines(3),
                "Transfer-Encoding: chunked\r\n\r\n11\r\n{\"optOut\": true}\n\r\n")) {
            assertThat(RawHttp.exchange(TestServer.shared().port(), head + rest))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json");
        }
        session.batch(NDJSON, Arrays.copyOf(gzipped, gzipped.length - 4)).expect(400, "unreadable-body");
        session.via(api.with("Content-Encoding", "gzip")).batch(lines(3)).expect(400, "unreadable-body");
        session.batch("\n").expect(400, "empty-batch");

        assertThat(session.seatsTaken()).isZero();
    }

    @Test
    void gzipAndByteOrderMarksAreTaken() {
        SessionClient session = api.create("\uFEFF" + commute(100));
        byte[] member = Gzip.of(lines(3));
        byte[] twoMembers =
                ByteBuffer.allocate(2 * member.length).put(member).put(member).array();

        assertThat(session.batch(NDJSON, twoMembers).expect(201).number("count"))
                .isEqualTo(6);
        assertThat(session.via(api.with("Content-Encoding", "gzip"))
                        .batch("text/csv", Gzip.of("ref,count\na,4\n"))
                        .expect(201)
                        .number("count"))
                .isEqualTo(4);
        api.send(
                        "POST",
                        session.path() + "/players",
                        "application/json",
                        only("car").getBytes(StandardCharsets.UTF_16))
                .expect(201);
        api.send("POST", session.path() + "/players", null, null).expect(201);
    }
}
