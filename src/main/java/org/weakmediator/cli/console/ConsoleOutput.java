package org.weakmediator.cli.console;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;

/** Results go to standard output, as prose or as JSON. Progress and warnings go to standard error. */
public final class ConsoleOutput {
    private static final int WIDTH = 100;

    @Option(names = "--json", description = "Print one JSON object instead of text.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** A line of text, left out under {@code --json}. */
    public void line(String text) {
        if (!json) {
            commandLine().getOut().println(TextFormat.printable(text));
        }
    }

    /** Text wrapped to the terminal, after an empty line. */
    public void paragraph(String text) {
        line("");
        StringBuilder current = new StringBuilder();
        for (String word : text.split(" ")) {
            if (!current.isEmpty() && current.length() + 1 + word.length() > WIDTH) {
                line(current.toString());
                current.setLength(0);
            }
            current.append(current.isEmpty() ? "" : " ").append(word);
        }
        line(current.toString());
    }

    /** The first column is set left and the others right, after an empty line. */
    public void table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        line("");
        for (List<String> row : rows) {
            StringBuilder text = new StringBuilder(
                    "  " + row.get(0) + " ".repeat(widths[0] - row.get(0).length()));
            for (int i = 1; i < widths.length; i++) {
                text.append(" ".repeat(3 + widths[i] - row.get(i).length())).append(row.get(i));
            }
            line(text.toString().stripTrailing());
        }
    }

    /** Printed only under {@code --json}. */
    public void result(JsonNode result) {
        if (json) {
            commandLine().getOut().println(result.toPrettyString());
        }
    }

    public void warn(String warning) {
        commandLine().getErr().println("warning: " + TextFormat.printable(warning));
        commandLine().getErr().flush();
    }

    public <T> T during(String work, Supplier<T> task) {
        return ProgressTimer.during(work, commandLine().getErr(), task);
    }

    private picocli.CommandLine commandLine() {
        return Objects.requireNonNull(command).commandLine();
    }
}
