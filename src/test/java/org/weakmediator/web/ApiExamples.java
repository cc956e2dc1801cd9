package org.weakmediator.web;

import java.util.List;
import org.weakmediator.game.internal.kinds.GameKinds;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;

/** The OpenAPI document as it is served, and its examples. */
final class ApiExamples {
    static final List<String> KINDS = GameKinds.ids();
    static final String SESSION = "/api/v1/sessions/{id}";
    static final JsonNode DOCUMENT =
            TestServer.shared().api().get("/v3/api-docs").expect(200).json();

    private ApiExamples() {}

    static JsonNode resolve(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? resolve(
                        document,
                        document.requiredAt(node.get("$ref").asString().substring(1)))
                : node;
    }

    /** What the POST to a path takes, by media type. */
    static JsonNode content(String path) {
        return resolve(
                        DOCUMENT,
                        DOCUMENT.get("paths").required(path).get("post").path("requestBody"))
                .path("content");
    }

    static JsonNode example(String path, String mediaType, String name) {
        return content(path)
                .required(mediaType)
                .get("examples")
                .required(name)
                .get("value")
                .deepCopy();
    }

    static JsonNode session(String kind) {
        return example("/api/v1/sessions", "application/json", kind);
    }
}
