package org.weakmediator.cli.simulation;

import java.nio.file.Path;
import java.util.Optional;
import org.weakmediator.cli.console.LocalFiles;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.spi.SessionGame;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Reads one player's report from a file. */
public final class ReportFile {
    private ReportFile() {}

    /** The type in a report, which may also be the bare type. Empty for an opt-out. */
    public static Optional<PlayerType> read(Path file, SessionGame game) {
        return LocalFiles.read(file, in -> {
            JsonNode report = LocalFiles.json(in);
            if (report.path("optOut").equals(JsonNodeFactory.instance.booleanNode(true))) {
                return Optional.empty();
            }
            return Optional.of(new TypeReader(game).read(report.has("type") ? report.get("type") : report, "type"));
        });
    }
}
