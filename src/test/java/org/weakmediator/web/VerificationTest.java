package org.weakmediator.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Request;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestServer;
import tools.jackson.databind.JsonNode;

/** A player recomputes the distribution of her suggestion from what the server shows her, and nothing else. */
class VerificationTest {
    private static final int GROUPS = 20;
    private static final int EACH = 500;

    static Stream<String> privateMechanisms() {
        return Mediator.mechanisms().stream().filter(Mediator::isPrivate);
    }

    @ParameterizedTest
    @MethodSource("privateMechanisms")
    void suggestionsFollowTheDistributionOnTheServedBillboard(String mechanism) {
        String objective = mechanism.equals("pselect") ? ", \"objective\": {\"quality\": -1}" : "";
        SessionClient session = TestServer.shared()
                .api()
                .create(Samples.commute(GROUPS * EACH + 1, "\"mechanism\": \"" + mechanism + "\"" + objective));
        List<String> types = IntStream.range(0, GROUPS)
                .mapToObj(group -> "{\"values\": {\"car\": " + (15 + group / 2.0) + ", \"bike\": -30}}")
                .toList();
        String batch = session.batch(types.stream()
                        .map(type -> "{\"count\": " + EACH + ", \"type\": " + type + "}\n")
                        .collect(Collectors.joining()))
                .text("token");
        String player = session.join("{\"type\": " + types.get(0) + "}");
        session.publish();

        Request request = Request.read(Field.of(session.get("").json(), ""));
        Mediator mediator = request.mediator();
        TypeReader reader = new TypeReader(request.game());
        JsonNode billboard = session.get("/billboard").expect(200).json();
        assertThat(mediator.distribution(billboard, reader.read(Json.parse(types.get(0)), "type"), GROUPS * EACH)
                        .get(session.suggestion(player)))
                .isPositive();

        double surplus = 0;
        double variance = 0;
        List<JsonNode> suggestions = session.suggestions(batch);
        for (int seat = 0; seat < GROUPS * EACH; seat += 5) {
            Map<String, Double> chances =
                    mediator.distribution(billboard, reader.read(Json.parse(types.get(seat / EACH)), "type"), seat);
            String action = suggestions.get(seat).get("action").asString();
            assertThat(chances.values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum())
                    .isCloseTo(1, within(1e-9));
            assertThat(chances.get(action)).isPositive();
            surplus += (action.equals("car") ? 1 : 0) - chances.get("car");
            variance += chances.get("car") * (1 - chances.get("car"));
        }
        // The server's noise cannot be seeded. By Bernstein's inequality this fails by chance less than once in 10^8
        // runs.
        assertThat(Math.abs(surplus)).isLessThan(Math.sqrt(2 * 20 * variance) + 2 * 20 / 3.0);
        session.delete();
    }
}
