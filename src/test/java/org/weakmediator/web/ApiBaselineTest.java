package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.web.ApiExamples.DOCUMENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The OpenAPI document only grows. At a release, replace the baseline with what /v3/api-docs then serves. */
class ApiBaselineTest {
    @Test
    void nothingInTheBaselineIsTakenAway() throws IOException {
        JsonNode baseline = Json.MAPPER.readTree(Files.readString(Path.of("src/test/resources/openapi-baseline.json")));
        assertThat(ApiChanges.breaking(baseline, DOCUMENT)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | /paths                                           | /api/v1/plans | {}
            true  | /components/schemas/Player/properties            | token    | {"type": "integer"}
            true  | /components/schemas/Player                       | required | ["seat"]
            true  | /components/schemas/Player/properties/seat       | nullable | true
            true  | /components/schemas/AggregativeGame/properties   | summary  | {"type": "number"}
            true  | /components/schemas/InvitationRequest            | required | ["count"]
            true  | /components/schemas/InvitationRequest/properties/count | maximum | 5
            true  | /components/schemas/SessionBody/properties/beta  | default  | 0.5
            true  | /components/schemas/SessionBody/properties/enrolment | enum | ["open"]
            true  | /components/parameters/Wait                      | required | true
            false | /paths                                           | /api/v1/new | {"get": {}}
            false | /components/schemas/Player/properties            | colour   | {"type": "string"}
            false | /components/schemas/SessionBody                  | required | ["game"]
            false | /components/schemas/SessionBody/properties/enrolment | enum | ["open", "invited", "paid"]
            false | /components/parameters/Wait/schema               | maximum  | 120
            """)
    void theCheckTellsBreakingChangesFromGrowth(boolean breaks, String pointer, String key, String value) {
        JsonNode changed = DOCUMENT.deepCopy();
        ((ObjectNode) changed.requiredAt(pointer)).set(key, Json.parse(value));
        assertThat(!ApiChanges.breaking(DOCUMENT, changed).isEmpty()).isEqualTo(breaks);
    }
}
