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

/**
 * Prints a command's output, and gives the command its {@code --json} option. Results go to standard output, as prose
 * or as JSON. Progress and warnings go to standard error.
 */
public final class ConsoleOutput {
    private static final int WIDTH = 100;

    @Option(names = "--json", description = "Print one JSON object instead of text.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** Prints a line of text, except under {@code --json}. */
    public void line(String text) {
        if (!json) {
            commandLine().getOut().println(TextFormat.printable(text));
        }
    }

    /** Prints an empty line, and then text wrapped to {@value #WIDTH} columns. */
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

    /** Prints an empty line, and then a table with its first column aligned left and the others right. */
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

    /** Prints the command's result as JSON, but only under {@code --json}. */
    public void result(JsonNode result) {
        if (json) {
            commandLine().getOut().println(result.toPrettyString());
        }
    }

    public void warn(String warning) {
        commandLine().getErr().println("warning: " + TextFormat.printable(warning));
        commandLine().getErr().flush();
    }

    /** Runs a task and returns its result. While it is slow, it prints the name of the work and the time so far. */
    public <T> T during(String work, Supplier<T> task) {
        return ProgressTimer.during(work, commandLine().getErr(), task);
    }

    private picocli.CommandLine commandLine() {
        return Objects.requireNonNull(command).commandLine();
    }
}
