package org.weakmediator.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weakmediator.game.json.Json;
import org.weakmediator.trial.Trial;
import tools.jackson.core.JsonParser;

class BadInputTest {
    private static final Map<String, Trial> GAMES = Map.of(
            "roads", Trial.of("""
                    {'seats': 9, 'game': {'kind': 'congestion', 'resources': [{'name': 'r', 'cost': 1}],
                     'actions': [{'name': 'a', 'uses': {'r': 1}}, {'name': 'b'}], 'limits': {'weight': [2, 3], 'value': [-5, 5]}}}"""),
            "market",
                    Trial.of(
                            "{'seats': 9, 'game': {'kind': 'market', 'securities': ['s'], 'liquidity': 9, 'limits': {'value': [1, 2]}}}"),
            "fixed",
                    Trial.of(
                            "{'seats': 9, 'game': {'kind': 'aggregative', 'dimensions': ['x'], 'actions': [{'name': 'a'}]}}"),
            "free", Trial.of("""
                    {'seats': 9, 'game': {'kind': 'aggregative', 'dimensions': ['x', 'y'], 'actions': [{'name': 'a'}],
                     'limits': {'slope': 2, 'influence': [0, 1]}}}"""));

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            roads; {'weight': 7.77}; outside-limits; type.weight
            roads; {}; outside-limits; type.weight
            roads; {'weight': 2, 'sensitivity': 7.77}; outside-limits; type.sensitivity
            roads; {'weight': '7.77'}; invalid-field; type.weight
            roads; {'weight': 2, 'weight': 7.77}; invalid-field; type.weight
            roads; {'weight': 2, 'values': {'a': 7.77}}; outside-limits; type.values.a
            roads; {'weight': 2, 'values': {'a': 7.77e999}}; invalid-field; type.values.a
            roads; {'weight': 2, 'values': {'a': 1, 'a': 7.77}}; invalid-field; type.values.a
            roads; {'weight': 2, 'values': {'c': 7.77}}; invalid-field; type.values.c
            roads; {'weight': 2, 'allowed': []}; invalid-field; type.allowed
            roads; {'weight': 2, 'allowed': ['a', '7.77']}; invalid-field; type.allowed[1]
            roads; {'weight': 2, 'allowed': ['a', 'a']}; invalid-field; type.allowed[1]
            roads; {'beliefs': 7.77}; invalid-field; type.beliefs
            roads; [7.77]; invalid-field; type
            market; {'allowed': ['buy'], 'values': {'buy': 1}, 'beliefs': {'s': 7.77}}; outside-limits; type.beliefs.s
            market; {'values': {'buy': 1, 'sell': 1}}; outside-limits; type.values.hold
            fixed; {'effects': {'a': {'x': 7.77}}}; outside-limits; type.effects.a
            fixed; {'influence': {'a': {'x': 7.77}}}; outside-limits; type.influence.a
            free; {'effects': {'a': {'x': 1.5, 'y': -0.777}}}; outside-limits; type.effects.a
            free; {'effects': {'a': {'x': {'kind': 'points', 'points': [[0.5, 0], [0.6, 7.77]]}}}}; outside-limits; type.effects.a
            free; {'effects': {'a': {'x': {'kind': '7.77'}}}}; invalid-field; type.effects.a.x.kind
            free; {'influence': {'a': {'y': 7.77}}}; outside-limits; type.influence.a.y
            """)
    void aBadTypeIsNamedAndNeverQuoted(String game, String type, String code, String field) {
        TypeReader reader = new TypeReader(GAMES.get(game).request().game());
        JsonParser parser = Json.MAPPER.createParser(type.replace('\'', '"'));
        parser.nextToken();
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> reader.read(parser, "type"));
        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal.field()).isEqualTo(field);
        assertThat(refusal.getMessage()).startsWith(field).doesNotContain("77");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            seats; 3.7; seats
            seats; 0; seats
            beta; 1; beta
            tolerance; -1; tolerance
            mechanism; 'magic'; mechanism
            colour; 1; colour
            privacy; {'epsilon': 0}; privacy.epsilon
            privacy; {'delta': 0.2}; privacy.delta
            objective; {'loss': {'c': 1}}; objective.loss.c
            objective; {'loss': {}, 'quality': 1}; objective
            absent; {'weight': 9}; absent.weight
            game; {'kind': 'anonymous', 'actions': ['a', 'a']}; game.actions[1]
            game; {'kind': 'anonymous', 'actions': ['a|b']}; game.actions[0]
            game; {'kind': 'anonymous', 'actions': []}; game.actions
            game; {'kind': 'aggregative', 'dimensions': ['x'], 'actions': [{'name': 'a', 'influence': {'x': 2e-162}}]}; game.actions[0].influence.x
            game; {'kind': 'aggregative', 'dimensions': ['x'], 'actions': [{'name': 'a'}], 'limits': {'influence': [0, 2e-162]}}; game.limits.influence[1]
            game; {'kind': 'anonymous', 'actions': ['a'], 'summary': 'max'}; game.summary
            game; {'kind': 'market', 'securities': ['s'], 'liquidity': 0}; game.liquidity
            game; {'kind': 'anonymous', 'actions': ['a'], 'effects': {'a': {'a': {'kind': 'points', 'points': [[1, 0], [1, 1]]}}}}; game.effects.a.a.points[1]
            game; {'kind': 'anonymous', 'actions': ['a'], 'effects': {'a': {'a': {'kind': 'bpr', 'free': 1, 'capacity': 1e-9, 'power': 99}}}}; game
            """)
    void aBadSessionFieldIsNamed(String name, String value, String field) {
        Trial trial = GAMES.get("roads").with(name, value);
        assertThat(catchThrowableOfType(InvalidInputException.class, trial::request)
                        .field())
                .isEqualTo(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {"a": 777; cut short
            {"a": x777}; not well formed
            {"a": NaN}; NaN
            {"a": 1} 777; goes on
            {"a": {"b": 777, "b": 777}}; a.b is repeated
            [[[[[[[[[[[[[[[[[[[[777; too deeply
            ``; empty
            """)
    void unreadableJsonSaysWhy(String text, String cause) {
        assertThatThrownBy(() -> Json.parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("777");
    }

    @Test
    void aCurveDrawnExactlyAtTheSlopeLimitIsTaken() {
        PlayerType type = GAMES.get("free")
                .type("{'effects': {'a': {'x': {'kind': 'points', 'points': [[0.1, 0], [0.3, 0.4]]}}}}");
        assertThat(GAMES.get("free").request().game().utility(type, 0, new double[] {1, 0}))
                .isEqualTo(0.4);
    }
}
