package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.support.Api;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;

/** Query parameters and the body of an invitation are read strictly, and each error gives the whole rule. */
class ParametersTest {
    private final Api api = TestServer.shared().api();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /billboard?wait=60.001 | wait must be a number of seconds from 0 to 60.
            ?wait=-1               | wait must be a number of seconds from 0 to 60.
            ?wait=1e1              | wait must be a number of seconds from 0 to 60.
            ?wait=                 | wait must be a number of seconds from 0 to 60.
            /billboard?signal=off  | signal must be true or false.
            /template?bom=1&bom=1  | bom must be true or false.
            ?wait=1e1&wait=0       | wait must be a number of seconds from 0 to 60.
            /template?bom=1        | bom must be true or false.
            """)
    void aMalformedParameterOfASessionIsRefused(String route, String detail) {
        SessionClient session = api.create(Samples.commute(10));
        assertThat(session.get(route).expect(400, "invalid-field").text("detail"))
                .isEqualTo(detail);
        session.delete();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1001", "0x10", "2.0", ""})
    void aLimitMustBeAWholeNumberInRange(String limit) {
        assertThat(api.get("/api/v1/sessions?limit=" + limit)
                        .expect(400, "invalid-field")
                        .text("detail"))
                .isEqualTo("limit must be a whole number from 1 to 1000.");
    }

    @Test
    void aProblemHasOnlyItsDocumentedFields() {
        assertThat(api.get("/api/v1/sessions?limit=0").json().propertyNames())
                .containsExactlyInAnyOrder("type", "title", "status", "detail", "code", "field");
    }

    @Test
    void ofARepeatedParameterTheFirstCounts() {
        SessionClient session = api.create(Samples.commute(10));
        assertThat(session.get("/template?bom=TRUE&bom=false").expect(200).body())
                .startsWith("\uFEFF");
        assertThat(session.get("/template?bom=&bom=").expect(200).body()).startsWith("\uFEFF");
        api.get("/api/v1/sessions?cursor=&cursor=x").expect(200);
        api.send(
                        "POST",
                        session.path() + "/batches?dryRun&%64ryRun",
                        "text/csv",
                        "car\n3\n".getBytes(StandardCharsets.UTF_8))
                .expect(200);
        assertThat(session.seatsTaken()).isZero();
        session.delete();
    }

    @Test
    void theRoleIsCheckedBeforeTheParameters() {
        SessionClient session = api.create(Samples.commute(10, "\"enrolment\": \"invited\""));
        session.post("/batches?dryRun=x", "").expect(401, "unauthenticated");
        session.get("/suggestion?wait=soon").expect(401, "unauthenticated");
        session.post("/invitations", "{\"count\": 0}").expect(401, "unauthenticated");
        session.delete();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"count": 0}    | count
            {"count": 2.5}  | count
            {"count": "2"}  | count
            {"count": 3e9}  | count
            {"seats": 0}    | seats
            {"seats": 11}   | seats
            {"seats": [1]}  | seats
            """)
    void anInvitationTakesOnlyWholeNumbersInRange(String body, String field) {
        SessionClient session = api.create(Samples.commute(10));
        assertThat(session.organiser()
                        .post("/invitations", body)
                        .expect(400, "invalid-field")
                        .text("detail"))
                .startsWith(field + " must be a whole number from 1 to ");
        session.delete();
    }

    @Test
    void aWholeNumberMayBeSpeltWithAPointInARetry() {
        SessionClient session = api.create(Samples.commute(10));
        SessionClient organiser = session.organiser().withKey("first");
        assertThat(organiser
                        .post("/invitations", "{\"count\": 2.0, \"seats\": null}")
                        .expect(201)
                        .json())
                .isEqualTo(organiser
                        .post("/invitations", "{\"count\": 2}")
                        .expect(201)
                        .json());
        session.delete();
    }
}
