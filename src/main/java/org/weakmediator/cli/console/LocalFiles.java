package org.weakmediator.cli.console;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;

/** Reads and writes the user's files, and names the file in every failure. */
public final class LocalFiles {
    private LocalFiles() {}

    public interface Reading<T> {
        T from(InputStream in) throws IOException;
    }

    public interface Writing {
        void to(Writer out) throws IOException;
    }

    /**
     * Opens a file, or standard input for {@code -}, and returns what {@code reading} makes of it. Gzip is inflated,
     * and the stream supports {@code mark}.
     */
    public static <T> T read(Path file, Reading<T> reading) {
        try (InputStream raw = new BufferedInputStream(
                file.toString().equals("-") ? System.in : Files.newInputStream(file), 1 << 16)) {
            raw.mark(2);
            boolean gzip = raw.read() == 0x1F && raw.read() == 0x8B;
            raw.reset();
            return reading.from(gzip ? new BufferedInputStream(new GZIPInputStream(raw, 1 << 16)) : raw);
        } catch (IOException failure) {
            throw trouble(failure).in(file);
        } catch (UncheckedIOException failure) {
            throw trouble(failure.getCause()).in(file);
        } catch (InvalidInputException | BadBatchException | CommandException invalid) {
            throw CommandException.of(invalid).in(file);
        }
    }

    public static JsonNode readJson(Path file) {
        return read(file, LocalFiles::json);
    }

    public static JsonNode json(InputStream in) throws IOException {
        return Json.parse(in.readAllBytes(), Json.DEFAULT_MAX_DEPTH);
    }

    public static void write(Path file, Writing writing) {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            writing.to(out);
        } catch (IOException failure) {
            throw trouble(failure).in(file);
        }
    }

    /**
     * Refuses an output file that is also an input. Call it before the work, so that a mistyped name cannot destroy an
     * input.
     */
    public static void refuseOverwriting(@Nullable Path output, Path... inputs) {
        for (Path input : inputs) {
            try {
                if (output != null && Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                    throw CommandException.badInput("usage", "it is an input too; write to another file.")
                            .in(output);
                }
            } catch (IOException failure) {
                throw trouble(failure).in(input);
            }
        }
    }

    private static CommandException trouble(@Nullable IOException failure) {
        String cause = failure == null ? null : failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        }
        return CommandException.badInput("file", (cause == null ? "the file is cut short" : cause) + ".");
    }
}
