package org.weakmediator.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.weakmediator.cli.console.CommandException;
import org.weakmediator.cli.console.ConsoleOutput;
import org.weakmediator.cli.console.LocalFiles;
import org.weakmediator.cli.simulation.ReportFile;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.game.PlayerType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** The {@code advise} command: advises one player from a published billboard, on her own machine. */
@Command(name = "advise", description = "Get advice from a published billboard. Your type never leaves this machine.")
final class AdviseCommand implements Callable<Integer> {

    @Parameters(index = "0", paramLabel = "SESSION", description = "The session as the server returns it, or its body.")
    private Path sessionFile = Path.of("");

    @Parameters(index = "1", paramLabel = "BILLBOARD", description = "The billboard as the server returns it.")
    private Path billboardFile = Path.of("");

    @Parameters(
            index = "2",
            paramLabel = "TYPE",
            description = "Your type, or a report that holds it, or - for standard input.")
    private Path typeFile = Path.of("");

    @Mixin
    private ConsoleOutput output = new ConsoleOutput();

    @Override
    public Integer call() {
        SessionFile session = SessionFile.read(sessionFile);
        session.engine().requireSignal();
        JsonNode billboard = LocalFiles.readJson(billboardFile);
        PlayerType type = ReportFile.read(typeFile, session.game())
                .orElseThrow(() ->
                        CommandException.badInput("usage", typeFile + ": it is an opt-out, and advice needs a type."));
        String action = output.during(
                "Reading the signal", () -> session.engine().adviser(billboard).advise(type));
        output.line(action);
        output.result(JsonNodeFactory.instance.objectNode().put("action", action));
        return 0;
    }
}
