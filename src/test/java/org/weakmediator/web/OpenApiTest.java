package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.web.ApiExamples.DOCUMENT;
import static org.weakmediator.web.ApiExamples.KINDS;
import static org.weakmediator.web.ApiExamples.SESSION;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.support.Api;
import org.weakmediator.support.Reply;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(Dialects.getOpenApi30());
    private static final String JSON = "application/json";

    private final Api api = TestServer.shared().api();

    @Test
    void itDescribesExactlyTheRoutesThatAreServed() {
        List<String> served = TestServer.shared()
                .bean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .stream()
                .flatMap(route -> route.getPatternValues().stream()
                        .filter(path -> path.startsWith("/api/"))
                        .map(path -> route.getMethodsCondition() + path))
                .toList();
        List<String> described = new ArrayList<>();
        DOCUMENT.get("paths")
                .forEachEntry((path, methods) -> methods.propertyNames()
                        .forEach(method -> described.add("[" + method.toUpperCase(Locale.ROOT) + "]" + path)));

        assertThat(described).containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void swaggerUiIsServedWithBearerAuthorisation() {
        assertThat(api.get("/swagger-ui").expect(302).header("Location")).endsWith("/swagger-ui/index.html");
        assertThat(api.get("/swagger-ui/index.html").expect(200).body()).contains("swagger-ui");
        assertThat(api.get("/v3/api-docs/swagger-config").expect(200).text("url"))
                .isEqualTo("/v3/api-docs");
        assertThat(DOCUMENT.at("/components/securitySchemes/bearer/scheme").asString())
                .isEqualTo("bearer");
        assertThat(DOCUMENT.at("/components/schemas/Game/discriminator/mapping").propertyNames())
                .containsExactlyInAnyOrderElementsOf(KINDS);
    }

    @Test
    void theManualListsEveryErrorCode() throws IOException {
        String manual = Files.readString(Path.of("docs/api.md"));
        assertThat(ErrorCode.values())
                .allSatisfy(code -> assertThat(manual).contains("| " + code.status() + " | `" + code.code() + "` |"));
    }

    static List<String> kinds() {
        return KINDS;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyExampleWorksAsItStandsAndEveryReplyFitsItsSchema(String kind) {
        postExamples(api, "/api/v1/plans", "", kind);
        Reply created = postExamples(api, "/api/v1/sessions", "", kind);
        String id = created.text("id");
        Api organiser = api.as(created.text("organiserToken"));
        // No mechanism has a bound in advance on a network.
        assertThat(created.json().at("/plan/informative").asBoolean()).isEqualTo(!kind.equals("network"));
        assertThat(created.json().at("/plan/warnings").toString()).doesNotContain("Too few seats");

        postExamples(organiser, SESSION + "/invitations", id, kind);
        Api batch = api.as(postExamples(api, SESSION + "/batches", id, kind).text("token"));
        Api player = api.as(postExamples(api, SESSION + "/players", id, kind).text("token"));
        postExamples(player, SESSION + "/reports", id, kind);
        call(player, "get", SESSION + "/report", id, null, null);
        assertFits(
                DOCUMENT.at("/components/schemas/Problem"),
                player.get("/api/v1/sessions/" + id + "/suggestion").expect(409).json());
        call(organiser, "post", SESSION + "/close", id, null, null);
        api.get("/api/v1/sessions/" + id + "?wait=60");

        for (String route : List.of("", "/template", "/suggestion")) {
            call(player, "get", SESSION + route, id, null, null);
        }
        assertThat(call(api, "get", SESSION + "/billboard", id, null, null)
                        .json()
                        .propertyNames())
                .contains("signal");
        call(batch, "get", SESSION + "/suggestions", id, null, null);
        postExamples(api, SESSION + "/advice", id, kind);
        call(api, "get", "/api/v1/sessions", id, null, null);
        call(organiser, "delete", SESSION, id, null, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/trials", "/api/v1/imports"})
    void theExamplesThatNeedNoSessionWorkAsTheyStand(String path) {
        postExamples(api, path, "", "").expect(200);
    }

    @Test
    void theSchemasTakeTheExampleSessionsAndRefuseAMixOfKinds() throws IOException {
        JsonNode schema = DOCUMENT.at("/components/schemas/SessionBody");
        for (JsonNode example : Json.parse(Files.readString(Path.of("examples/index.json")))) {
            assertFits(
                    schema,
                    Json.parse(Files.readString(
                            Path.of("examples", example.get("name").asString(), "session.json"))));
        }
        JsonNode mixed = ApiExamples.session("market");
        mixed.withObject("/game").put("kind", "congestion");
        assertThat(faults(schema, mixed)).isNotEmpty();
    }

    @Test
    void theOptionsOfBatchesAndBillboardsAnswerAsDescribed() {
        SessionClient session = api.create(ApiExamples.session("congestion").toString());
        JsonNode batches = DOCUMENT.get("paths").get(SESSION + "/batches").at("/post/responses/200/content");
        JsonNode readAsFirst = batches.get(JSON).get("schema");
        byte[] csv = ApiExamples.example(SESSION + "/batches", "text/csv", "congestion")
                .asString()
                .getBytes(StandardCharsets.UTF_8);
        assertFits(
                readAsFirst,
                api.send("POST", session.path() + "/batches?dryRun=true", "text/csv", csv)
                        .expect(200)
                        .json());
        assertFits(
                readAsFirst,
                api.send("POST", session.path() + "/batches", "text/csv", csv)
                        .expect(201)
                        .json());
        session.publish();

        JsonNode brief = session.get("/billboard?signal=false").expect(200).json();
        assertFits(DOCUMENT.at("/components/schemas/Billboard"), brief);
        assertThat(brief.has("signal")).isFalse();
        for (String route : List.of("", "/billboard")) {
            Api holder =
                    api.with("If-None-Match", api.get(session.path() + route).header("ETag"));
            call(holder, "get", SESSION + route, session.id(), null, null).expect(304);
        }
        session.delete();
    }

    @Test
    void aSessionMayGainAFieldAnywhereInAReplyAndNowhereInARequest() {
        JsonNode shown = api.post(
                        "/api/v1/sessions", ApiExamples.session("congestion").toString())
                .expect(201)
                .json();
        for (String place :
                List.of("", "/privacy", "/objective", "/game", "/game/actions/0", "/game/resources/0/cost")) {
            JsonNode reply = shown.deepCopy();
            ((ObjectNode) reply.requiredAt(place)).put("colour", "red");
            assertFits(DOCUMENT.at("/components/schemas/Session"), reply);

            JsonNode request = ApiExamples.session("congestion");
            ((ObjectNode) request.requiredAt(place)).put("colour", "red");
            assertThat(faults(DOCUMENT.at("/components/schemas/SessionBody"), request))
                    .as(place)
                    .isNotEmpty();
            api.post("/api/v1/plans", request.toString()).expect(400, "invalid-field");
        }
        api.as(shown.get("organiserToken").asString())
                .delete("/api/v1/sessions/" + shown.get("id").asString())
                .expect(204);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        "objective": {"loss": null}, "absent": {"values": null, "allowed": null, "effects": null, "influence": null},
        "game": {"kind": "aggregative", "dimensions": ["d"], "actions": [{"name": "a", "influence": {"d": 1}}, {"name": "b", "influence": null}],
                 "effects": null, "limits": {"value": null, "influence": null}}""", """
        "absent": {"beliefs": null}, "game": {"kind": "market", "securities": ["s"], "liquidity": 9000, "limits": {"value": null}}""", """
        "game": {"kind": "congestion", "resources": [{"name": "r", "cost": 1}], "limits": {"weight": null, "sensitivity": null},
                 "actions": [{"name": "a", "uses": {"r": 1}}, {"name": "b", "uses": null}]}"""})
    void theServerTakesTheNullsThatTheSchemasAllow(String fields) {
        String body = "{\"seats\": 10000, " + fields + "}";
        assertFits(DOCUMENT.at("/components/schemas/SessionBody"), Json.parse(body));
        api.post("/api/v1/plans", body).expect(200);
    }

    /**
     * Posts the examples for that kind of game and for any game, written out as Swagger UI writes them. Returns the
     * last reply.
     */
    private static Reply postExamples(Api caller, String path, String id, String kind) {
        List<Reply> replies = new ArrayList<>();
        ApiExamples.content(path)
                .forEachEntry((type, content) -> content.get("examples").forEachEntry((name, example) -> {
                    if (name.equals(kind) || !KINDS.contains(name)) {
                        JsonNode value = example.required("value");
                        assertFits(content.get("schema"), value);
                        replies.add(call(
                                caller,
                                "post",
                                path,
                                id,
                                type,
                                (type.contains("json") ? value.toPrettyString() : value.asString())
                                        .getBytes(StandardCharsets.UTF_8)));
                    }
                }));
        return replies.get(replies.size() - 1);
    }

    private static Reply call(Api caller, String method, String path, String id, String type, byte[] body) {
        Reply reply = caller.send(method.toUpperCase(Locale.ROOT), path.replace("{id}", id), type, body);
        JsonNode described =
                DOCUMENT.get("paths").get(path).get(method).get("responses").get(String.valueOf(reply.status()));
        assertThat(described).as(path + " gave " + reply.body()).isNotNull();
        if (described.path("content").has(JSON)) {
            JsonNode schema = ApiExamples.resolve(
                    DOCUMENT, described.get("content").get(JSON).get("schema"));
            assertFits(schema, reply.json());
            assertThat(schema.get("properties").propertyNames())
                    .containsAll(reply.json().propertyNames());
        }
        return reply;
    }

    private static void assertFits(JsonNode schema, JsonNode value) {
        assertThat(faults(schema, value)).as(value::toString).isEmpty();
    }

    private static List<?> faults(JsonNode schema, JsonNode value) {
        ObjectNode root = Json.MAPPER.createObjectNode().set("components", DOCUMENT.get("components"));
        root.putArray("allOf").add(schema);
        return SCHEMAS.getSchema(root).validate(value);
    }
}
