package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.extension.RingKind;
import org.weakmediator.game.internal.kinds.GameKinds;
import org.weakmediator.mechanism.Mediator;
import tools.jackson.databind.JsonNode;

/** Every registered kind and mechanism must reach the places that are kept by hand: the API document, pages and manual. */
class CoverageTest {
    private static final Path STATIC = Path.of("src/main/resources/static");
    private static final JsonNode SCHEMAS = ApiExamples.DOCUMENT.at("/components/schemas");

    static List<String> kinds() {
        return GameKinds.ids();
    }

    static List<String> mechanisms() {
        return Mediator.mechanisms();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aKindIsInTheApiDocumentAndThePages(String kind) throws IOException {
        assertThat(placesWithout(kind)).isEmpty();
    }

    @Test
    void aKindThatIsInNoneOfThemIsMissedInEach() throws IOException {
        assertThat(placesWithout(new RingKind().id())).hasSize(9);
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void aMechanismIsInTheApiDocumentThePagesAndTheManual(String mechanism) throws IOException {
        assertThat(SCHEMAS.at("/SessionBody/properties/mechanism/enum")
                        .valueStream()
                        .map(JsonNode::asString))
                .as("the enum of mechanism in openapi.yaml")
                .contains(mechanism);
        assertThat(Files.readString(STATIC.resolve("js/organiser/mechanisms.js")))
                .as("its line in mechanisms.js")
                .containsPattern("name: '" + mechanism + "', .*isPrivate: " + Mediator.isPrivate(mechanism));
        assertThat(Files.readString(Path.of("docs/choosing.md")).contains("`" + mechanism + "`"))
                .as("whether choosing.md names it")
                .isTrue();
    }

    /** A generated Java client sends every default, to kinds that would refuse the field. */
    @Test
    void noFieldOfATypeHasADefault() {
        assertThat(SCHEMAS.requiredAt("/PlayerType/properties").findValues("default"))
                .isEmpty();
    }

    private static boolean hasExample(String route, String mediaType, String kind) {
        return ApiExamples.content(ApiExamples.SESSION + route)
                .path(mediaType)
                .path("examples")
                .has(kind);
    }

    private static List<String> placesWithout(String kind) throws IOException {
        JsonNode schema = SCHEMAS.at("/Game/discriminator/mapping").path(kind);
        Map<String, Boolean> places = Map.of(
                "Game's discriminator in openapi.yaml",
                schema.isString(),
                "Game's oneOf in openapi.yaml",
                SCHEMAS.at("/Game/oneOf").findValues("$ref").contains(schema),
                "the examples of a session in openapi.yaml",
                ApiExamples.content("/api/v1/sessions")
                        .path("application/json")
                        .path("examples")
                        .has(kind),
                "the examples of a first report in openapi.yaml",
                hasExample("/players", "application/json", kind),
                "the examples of a report in openapi.yaml",
                hasExample("/reports", "application/json", kind),
                "the examples of an NDJSON batch in openapi.yaml",
                hasExample("/batches", "application/x-ndjson", kind),
                "the examples of a CSV batch in openapi.yaml",
                hasExample("/batches", "text/csv", kind),
                "a script of its own in js/kinds",
                Files.exists(STATIC.resolve("js/kinds/" + kind + ".js")),
                "js/kinds/index.js",
                Files.readAllLines(STATIC.resolve("js/kinds/index.js"))
                        .contains("export {default as %s} from './%1$s.js';".formatted(kind)));
        return places.keySet().stream()
                .filter(place -> !places.get(place))
                .sorted()
                .toList();
    }
}
