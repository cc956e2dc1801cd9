package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.OPT_OUT;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.only;

import org.junit.jupiter.api.Test;
import org.weakmediator.game.json.Json;
import org.weakmediator.support.Api;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;

/** A session from beginning to end, as its people see it. */
class SessionStoryTest {
    private final Api api = TestServer.shared().api();

    @Test
    void eachPlayerReadsHerOwnSuggestion() {
        SessionClient session = api.create(commute(10));
        String cyclist = session.join(only("car"));
        String abstainer = session.join(OPT_OUT);
        String silent = session.join("{}");
        session.as(cyclist).post("/reports", only("bike")).expect(200);

        assertThat(session.as(cyclist).get("/report").json().get("type"))
                .isEqualTo(Json.parse(only("bike")).get("type"));
        assertThat(session.as(abstainer).get("/report").text("optOut")).isEqualTo("true");
        session.as(silent).get("/report").expect(404, "no-report");
        assertThat(session.as(cyclist)
                        .get("/suggestion")
                        .expect(409, "not-published")
                        .header("Retry-After"))
                .isEqualTo("1");
        session.publish();
        session.close();

        assertThat(session.suggestion(cyclist)).isEqualTo("bike");
        assertThat(session.suggestion(abstainer)).isNull();
        assertThat(session.suggestion(silent)).isNull();
        session.as(cyclist).get("/report").expect(410, "report-erased");
        session.as(silent).get("/report").expect(410, "report-erased");
        session.as(cyclist).post("/reports", OPT_OUT).expect(409, "session-closed");
        session.post("/players", "{}").expect(409, "session-closed");
        assertThat(session.get("/billboard").expect(200).text("mechanism")).isEqualTo("presl");

        session.delete();
        session.as(cyclist).get("/suggestion").expect(404, "not-found");
    }
}
