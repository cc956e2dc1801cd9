package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.json.Json;
import org.weakmediator.support.Api;
import org.weakmediator.support.Reply;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;

/** A session's form, for a game of three actions unless a test says otherwise. */
class FormTest {
    private static final String WHOLE = """
            {"intro": "Two lines,\\nand an é.", "style": "window", "span": 2, "end": "11:00", "asksWait": true,
             "axes": [{"name": "Hour", "options": ["7:00", "8:00", "9:00", "10:00"], "ordered": true}],
             "sensitivityPerWeight": 0.5, "questions": {"arrival": {"text": "When?", "unit": "h"}, "wait": {}},
             "earlierRuns": {"count": 2, "epsilon": 1.5, "delta": 0, "private": false}}""";

    private final Api api = TestServer.shared().api();

    @ParameterizedTest
    @ValueSource(strings = {WHOLE, "{}", "{\"axes\": [{\"name\": \"\", \"options\": [\"a\", \"b\", \"c\"]}]}"})
    void itComesBackAsItWasSentAndChangesNothingElse(String form) {
        Reply created = api.post("/api/v1/sessions", withForm(form)).expect(201);
        SessionClient session = new SessionClient(api, created.text("id"), created.text("organiserToken"));

        assertThat(created.json().get("form")).isEqualTo(Json.parse(form));
        assertThat(api.get(session.path()).json().get("form")).isEqualTo(Json.parse(form));
        assertThat(created.json().get("plan"))
                .isEqualTo(api.post("/api/v1/plans", Samples.commute(100)).json());
        session.delete();
    }

    @Test
    void aNullIsLeftOutAndSoIsAFormThatWasNotGiven() {
        assertThat(shown(Samples.commute(100)).has("form")).isFalse();
        assertThat(shown(withForm("null")).has("form")).isFalse();
        assertThat(shown(withForm("{\"axes\": null, \"questions\": {\"mind\": null, \"wait\": {\"unit\": null}}}"))
                        .get("form"))
                .isEqualTo(Json.parse("{\"questions\": {\"wait\": {}}}"));
    }

    @Test
    void aRetryMustHaveTheSameForm() {
        Api keyed = api.with("Idempotency-Key", UUID.randomUUID().toString());
        Reply first = keyed.post("/api/v1/sessions", withForm(WHOLE)).expect(201);

        assertThat(keyed.post("/api/v1/sessions", withForm(WHOLE)).json()).isEqualTo(first.json());
        keyed.post("/api/v1/sessions", withForm("{}")).expect(422, "idempotency-key-reused");
        new SessionClient(api, first.text("id"), first.text("organiserToken")).delete();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []                                                           | form
            {"colour": null}                                             | form.colour
            {"intro": 1}                                                 | form.intro
            {"intro": "\\u001b[2J"}                                      | form.intro
            {"end": "two\\nlines"}                                       | form.end
            {"style": "grid"}                                            | form.style
            {"style": "favourite"}                                       | form.axes
            {"style": "window"}                                          | form.axes
            {"span": 0}                                                  | form.span
            {"span": 1.5}                                                | form.span
            {"span": 2}                                                  | form.span
            {"asksWait": "yes"}                                          | form.asksWait
            {"sensitivityPerWeight": 0}                                  | form.sensitivityPerWeight
            {"axes": []}                                                 | form.axes
            {"axes": [{}, {}, {}]}                                       | form.axes
            {"axes": [null]}                                             | form.axes[0]
            {"axes": [{"options": ["a", "b", "c"]}]}                     | form.axes[0].name
            {"axes": [{"name": "n"}]}                                    | form.axes[0].options
            {"axes": [{"name": "n", "options": []}]}                     | form.axes[0].options
            {"axes": [{"name": "n", "options": ["a", "", "c"]}]}         | form.axes[0].options[1]
            {"axes": [{"name": "n", "options": ["a", "b", "a"]}]}        | form.axes[0].options[2]
            {"axes": [{"name": "n", "options": ["a"], "ordered": 1}]}    | form.axes[0].ordered
            {"axes": [{"name": "n", "options": ["a"], "unit": "h"}]}     | form.axes[0].unit
            {"axes": [{"name": "n", "options": ["train", "car", "bike"]}]} | form.axes
            {"questions": {"age": {}}}                                   | form.questions.age
            {"questions": {"mind": "How much?"}}                         | form.questions.mind
            {"questions": {"mind": {"hint": ""}}}                        | form.questions.mind.hint
            {"earlierRuns": {"count": 0, "epsilon": 1, "delta": 0}}      | form.earlierRuns.count
            {"earlierRuns": {"count": 1, "epsilon": -1, "delta": 0}}     | form.earlierRuns.epsilon
            {"earlierRuns": {"count": 1, "epsilon": 1}}                  | form.earlierRuns.delta
            {"earlierRuns": {"count": 1, "epsilon": 1, "delta": 0, "x": 1}} | form.earlierRuns.x""")
    void aFaultIsRefusedByItsField(String form, String field) {
        assertThat(faultIn(withForm(form))).isEqualTo(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"intro": "%s"}                          | 2000 | form.intro
            {"end": "%s"}                            | 200  | form.end
            {"questions": {"mind": {"text": "%s"}}}  | 500  | form.questions.mind.text
            {"questions": {"mind": {"unit": "%s"}}}  | 100  | form.questions.mind.unit""")
    void lengthsCountCharacters(String form, int longest, String field) {
        assertThat(faultIn(withForm(form.formatted("🚲".repeat(longest))))).isNull();
        assertThat(faultIn(withForm(form.formatted("x".repeat(longest + 1))))).isEqualTo(field);
    }

    /** The first axis has no options where there is only one. */
    @ParameterizedTest
    @CsvSource({
        "each,      0, 6,     1,",
        "favourite, 2, 3,     1,",
        "favourite, 2, 5,     3,",
        "favourite, 6, 4,     4,",
        "window,    0, 8,     3,",
        "each,      0, 10000, 9995,",
        "each,      0, 10001, 9996, form.axes[0].options",
        "each,      0, 5,     1, form.axes",
        "favourite, 5, 2,     3, form.span",
        "favourite, 4, 2,     2, form.axes",
        "window,    2, 3,     1, form.axes"
    })
    void theAxesMustBeAGridOfTheSixActions(String style, int first, int last, int span, String field) {
        JsonNode body = Json.parse(Samples.manyResources(100, 6));
        body.withObject("/form")
                .put("style", style)
                .put("span", span)
                .set("axes", Json.parse("[" + (first == 0 ? "" : axis(first) + ",") + axis(last) + "]"));
        assertThat(faultIn(body.toString())).isEqualTo(field);
    }

    @Test
    void aNetworkTakesWordingButNoAxes() {
        JsonNode body = ApiExamples.session("network");
        body.withObject("/form/questions/origin").put("text", "Where from?");
        assertThat(faultIn(body.toString())).isNull();
        body.withObject("/form").set("axes", Json.parse("[" + axis(1) + "]"));
        assertThat(faultIn(body.toString())).isEqualTo("form.axes");
    }

    private static String axis(int options) {
        return IntStream.range(0, options)
                .mapToObj(i -> "\"" + i + "\"")
                .collect(Collectors.joining(",", "{\"name\": \"n\", \"options\": [", "]}"));
    }

    private static String withForm(String form) {
        return Samples.commute(100, "\"form\": " + form);
    }

    private JsonNode shown(String body) {
        SessionClient session = api.create(body);
        JsonNode shown = api.get(session.path()).json();
        session.delete();
        return shown;
    }

    /** The field that a plan is refused for, or null if it is made. */
    private String faultIn(String body) {
        Reply reply = api.post("/api/v1/plans", body);
        return reply.status() == 200 ? null : reply.expect(400, "invalid-field").text("field");
    }
}
