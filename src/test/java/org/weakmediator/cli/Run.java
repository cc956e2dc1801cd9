package org.weakmediator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;

/** One command, run in this process. */
public record Run(int exitCode, String out, String err) {
    public static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Commands.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }

    /** The reply of a command that must succeed. */
    public JsonNode json() {
        assertThat(exitCode).as(err).isZero();
        return Json.parse(out);
    }
}
