package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Billboards that a release published still verify. Each fixture holds sessions with their billboards, and some seats'
 * types, suggestions and distributions, as that release computed them.
 */
class ReleasedBillboardsTest {
    static Stream<JsonNode> sessions() throws IOException {
        List<JsonNode> sessions = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/billboards"))) {
            for (Path file : files.toList()) {
                try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                    Json.MAPPER.readTree(in).forEach(sessions::add);
                }
            }
        }
        return sessions.stream();
    }

    @ParameterizedTest(name = "session {index}")
    @MethodSource("sessions")
    void eachSeatGetsTheDistributionThatItGotThen(JsonNode saved) {
        Request request = Request.read(Field.of(saved.get("session"), ""));
        Mediator mediator = request.mediator();
        TypeReader reader = new TypeReader(request.game());

        assertThat(saved.get("players")).isNotEmpty().allSatisfy(player -> {
            Map<String, Double> chances = mediator.distribution(
                    saved.get("billboard"),
                    reader.read(player.get("type"), "type"),
                    player.get("seat").asInt());
            assertThat(chances.get(player.get("action").asString())).isPositive();
            assertThat(mediator.advise(saved.get("billboard"), reader.read(player.get("type"), "type")))
                    .isNotBlank();
            player.get("distribution")
                    .forEachEntry((action, then) ->
                            assertThat(chances.get(action)).isCloseTo(then.asDouble(), within(1e-12)));
        });
    }

    @Test
    void aSignalFromALaterReleaseIsRefused() throws IOException {
        for (JsonNode saved : sessions().toList()) {
            ((ObjectNode) saved.at("/billboard/signal")).put("version", 4);
            assertThatThrownBy(() -> eachSeatGetsTheDistributionThatItGotThen(saved))
                    .hasMessageContaining("billboard.signal.version");
        }
    }
}
