package org.weakmediator.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.util.List;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;

/** An HTTP reply. */
public record Reply(int status, HttpHeaders headers, String body) {
    public JsonNode json() {
        return Json.MAPPER.readTree(body);
    }

    public String text(String field) {
        return json().required(field).asString();
    }

    public int number(String field) {
        return json().required(field).asInt();
    }

    public List<JsonNode> lines() {
        return body.lines().map(Json.MAPPER::readTree).toList();
    }

    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    public Reply expect(int expected) {
        assertThat(status).as(() -> body).isEqualTo(expected);
        return this;
    }

    /** Checks that this is a whole problem with that status and code. */
    public Reply expect(int expected, String code) {
        expect(expected);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(text("code")).as(body).isEqualTo(code);
        assertThat(number("status")).isEqualTo(expected);
        assertThat(text("detail")).isNotBlank();
        return this;
    }
}
