package org.weakmediator.web.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites the OpenAPI document so that every object in a reply is open, which means that it may gain fields.
 *
 * <p>A generated Java client otherwise refuses a field that it does not know. Requests stay closed, so a schema that
 * goes both ways, such as {@code Game}, gets an open copy, {@code GameView}.
 */
final class ReplySchemas {
    private static final String PREFIX = "#/components/schemas/";

    private final JsonNode document;
    private final Set<String> inRequests = new HashSet<>();
    private final Map<String, String> opened = new HashMap<>();

    private ReplySchemas(JsonNode document) {
        this.document = document;
    }

    /** Opens the schemas of all the document's replies, in place. */
    static void open(JsonNode document) {
        ReplySchemas schemas = new ReplySchemas(document);
        document.findValues("requestBody").forEach(schemas::noteRequest);
        for (JsonNode responses : document.findValues("responses")) {
            responses.findValues("schema").forEach(schema -> schemas.openSchema(schema, false));
        }
    }

    private void noteRequest(JsonNode node) {
        for (String reference : node.findValuesAsText("$ref")) {
            if (inRequests.add(reference)) {
                noteRequest(target(reference));
            }
        }
    }

    private void openSchema(JsonNode node, boolean view) {
        if (!(node instanceof ObjectNode schema)) {
            return;
        }
        if (schema.has("$ref")) {
            schema.put("$ref", openReference(schema.get("$ref").asText()));
        }
        if (schema.has("properties")) {
            schema.put("additionalProperties", true);
        }
        // A view promises no null, so nullable becomes x-nullable. Generators read that extension, and then keep a
        // missing list apart from an empty one.
        if (view && schema.has("nullable")) {
            schema.set("x-nullable", schema.remove("nullable"));
        }
        if (schema.at("/discriminator/mapping") instanceof ObjectNode mapping) {
            mapping.properties()
                    .forEach(kind -> kind.setValue(
                            mapping.textNode(openReference(kind.getValue().asText()))));
        }
        schema.path("properties").forEach(property -> openSchema(property, view));
        schema.path("oneOf").forEach(member -> openSchema(member, view));
        openSchema(schema.path("items"), view);
        openSchema(schema.path("additionalProperties"), view);
    }

    /** Returns the reference that a reply uses in place of this one. */
    private String openReference(String reference) {
        String known = opened.get(reference);
        if (known != null) {
            return known;
        }
        boolean view = inRequests.contains(reference);
        JsonNode copy = target(reference).deepCopy();
        openSchema(copy, view);
        String result = view && !copy.equals(target(reference)) ? reference + "View" : reference;
        document.withObject("/components/schemas").set(result.substring(PREFIX.length()), copy);
        opened.put(reference, result);
        return result;
    }

    private JsonNode target(String reference) {
        return document.requiredAt(reference.substring(1));
    }
}
