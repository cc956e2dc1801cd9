package org.weakmediator.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The steps that people take in one session. */
public record SessionClient(Api api, String id, String organiserToken) {
    public String path() {
        return "/api/v1/sessions/" + id;
    }

    /** The same session through another server, or with other headers. */
    public SessionClient via(Api other) {
        return new SessionClient(other, id, organiserToken);
    }

    public SessionClient as(String token) {
        return via(api.as(token));
    }

    public SessionClient organiser() {
        return as(organiserToken);
    }

    public SessionClient withKey(Object idempotencyKey) {
        return via(api.with("Idempotency-Key", idempotencyKey.toString()));
    }

    public Reply get(String route) {
        return api.get(path() + route);
    }

    public Reply post(String route, String json) {
        return api.post(path() + route, json);
    }

    /** Takes a seat, which must succeed, and returns its token. */
    public String join(String report) {
        return post("/players", report).expect(201).text("token");
    }

    public Reply batch(String ndjson) {
        return batch("application/x-ndjson", ndjson.getBytes(StandardCharsets.UTF_8));
    }

    public Reply batch(String contentType, byte[] body) {
        return api.send("POST", path() + "/batches", contentType, body);
    }

    public String invitation(int seats) {
        return organiser()
                .post("/invitations", "{\"count\": 1, \"seats\": " + seats + "}")
                .expect(201)
                .json()
                .get("codes")
                .get(0)
                .asString();
    }

    public String status() {
        return get("").expect(200).text("status");
    }

    public int seatsTaken() {
        return organiser().get("").expect(200).number("seatsTaken");
    }

    public void close() {
        organiser().post("/close", "").expect(202);
    }

    public void awaitPublished() {
        assertThat(get("?wait=60").expect(200).text("status")).isEqualTo("published");
    }

    public void publish() {
        close();
        awaitPublished();
    }

    /** The action suggested to a player; null when she has none. */
    public String suggestion(String token) {
        return as(token).get("/suggestion").expect(200).json().get("action").stringValue(null);
    }

    public List<JsonNode> suggestions(String batchToken) {
        return as(batchToken).get("/suggestions").expect(200).lines();
    }

    public void delete() {
        api.as(organiserToken).delete(path()).expect(204);
    }
}
