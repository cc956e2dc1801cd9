package org.weakmediator.format.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;

class PublishedFlowsTest {
    private static final JsonNode LINKS = Json.parse("""
            [{"name": "a", "from": "1", "to": "2"}, {"name": "b", "from": "1", "to": "2"},
             {"name": "c", "from": "2", "to": "3"}]""");

    @TempDir
    Path folder;

    private double distance(String text, Map<String, Double> loads) {
        return PublishedFlows.read(Imports.write(folder, "t_flow.tntp.gz", text))
                .relativeDistance(LINKS, loads);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From \tTo \tVolume \tCost \n1 \t2 \t10 \t1.5 \n1 \t2 \t50 \t1 \n2 \t3 \t40 \t2 \n",
                "<NUMBER OF LINKS> 3\n<END OF METADATA>\n\n~ Tail Head : Volume Cost ;\n1 2 : 10 1 ;\n2 3 : 4e1 1 ;\n1 2 : 50 1 ;",
                "\uFEFF1 2 60\r\n2 3 40\r\n3 1 0\r\n"
            })
    void comparesParallelLinksByTheirSumInEachLayout(String text) {
        assertThat(distance(text, Map.of("a", 50.0, "b", 10.0, "c", 40.0))).isZero();
        assertThat(distance(text, Map.of("a", 65.0, "c", 20.0))).isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 5/2 3 5/3 4 5          | line 3: the game has no link from 3 to 4
            1 2 5                      | it has no flow for the game's link from 2 to 3
            From To Volume/1 2 lots    | line 2: the volume must be a number
            From To Volume             | it has no flows
            1 2 900 1 1 0.15 4 0 0 1 ; | line 1: it has 10 fields
            """)
    void refusesAFileThatIsNotThisNetworksFlows(String lines, String message) {
        assertThatThrownBy(() -> distance(lines.replace('/', '\n'), Map.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("t_flow.tntp.gz: " + message);
    }
}
