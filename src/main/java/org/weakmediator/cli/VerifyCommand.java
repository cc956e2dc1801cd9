package org.weakmediator.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.CommandException;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.LocalFiles;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.cli.simulation.ReportFile;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The {@code verify} command: lets a player check that the billboard and her own report could have given her the
 * suggestion that she got.
 */
@Command(
        name = "verify",
        description = "Check a suggestion against the billboard, from public data and your own report alone.")
final class VerifyCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SESSION", description = "The session as the server returns it, or its body.")
    private Path sessionFile = Path.of("");

    @Parameters(index = "1", paramLabel = "BILLBOARD", description = "The billboard as the server returns it.")
    private Path billboardFile = Path.of("");

    @Parameters(index = "2", paramLabel = "REPORT", description = "Your report as you sent it, or the type alone.")
    private Path reportFile = Path.of("");

    @Parameters(
            index = "3",
            paramLabel = "SUGGESTION",
            description = "Your suggestion as the server returns it: {\"seat\", \"action\"}.")
    private Path suggestionFile = Path.of("");

    @Mixin
    private ConsoleOutput output = new ConsoleOutput();

    private record Suggestion(int seat, @Nullable String action) {}

    @Override
    public Integer call() {
        SessionFile session = SessionFile.read(sessionFile);
        JsonNode billboard = LocalFiles.readJson(billboardFile);
        Optional<PlayerType> type = ReportFile.read(reportFile, session.game());
        Suggestion suggestion =
                LocalFiles.read(suggestionFile, in -> suggestionOf(LocalFiles.json(in), session.game()));
        Map<String, Double> chances = type.map(own -> output.during(
                        "Replaying the signal",
                        () -> session.engine().mediator().distribution(billboard, own, suggestion.seat())))
                .orElse(Map.of());
        double chance =
                suggestion.action() == null ? (type.isEmpty() ? 1 : 0) : chances.getOrDefault(suggestion.action(), 0.0);

        explain(suggestion, chance, chances);
        ObjectNode result = JsonNodeFactory.instance
                .objectNode()
                .put("possible", chance > 0)
                .put("seat", suggestion.seat())
                .put("action", suggestion.action())
                .put("probability", chance);
        result.set("distribution", Json.MAPPER.valueToTree(chances));
        output.result(result);
        return chance > 0 ? 0 : CommandException.ANSWER_IS_NO;
    }

    private void explain(Suggestion suggestion, double chance, Map<String, Double> chances) {
        String what = suggestion.action() == null ? "no suggestion" : "'" + suggestion.action() + "'";
        output.line(
                chance > 0
                        ? "Verified: this billboard and this report give seat " + suggestion.seat() + " " + what
                                + " with chance " + TextFormat.percent(chance) + "."
                        : "NOT POSSIBLE: this billboard and this report cannot give seat " + suggestion.seat() + " "
                                + what + ".");
        if (!chances.isEmpty()) {
            output.table(chances.entrySet().stream()
                    .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                    .limit(20)
                    .map(entry -> List.of(entry.getKey(), TextFormat.percent(entry.getValue())))
                    .toList());
        }
        if (chance == 0) {
            output.paragraph(
                    "Check that the report is the last one that you sent, and that the billboard is this session's.");
        }
    }

    private static Suggestion suggestionOf(JsonNode json, Game game) {
        Field suggestion = Field.of(json, "");
        Field action = suggestion.get("action");
        if (action.isPresent() && !action.node().isString()) {
            throw action.invalid("must be a string");
        }
        return new Suggestion(
                (int) suggestion.get("seat").wholeNumber(0, game.seats() - 1L),
                action.isPresent() ? action.node().stringValue() : null);
    }
}
