package org.weakmediator.format.roads.text;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchBytes;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.format.input.DecodedText;
import org.weakmediator.game.InvalidInputException;

/**
 * A text file of a road network, gzipped or not.
 *
 * @param charset its encoding, or null to tell Unicode from Windows-1252 by its bytes
 */
public record RoadFile(RoadSource source, @Nullable Charset charset) {
    private static final int LONGEST_QUOTE = 40;

    /** Reads a file's text. It must tell {@code bytes} of each finished line, since that limits a line's length. */
    interface Reading {
        void from(BufferedReader text, BatchBytes bytes) throws IOException;
    }

    /** Takes one line of a file, with its number from 1. */
    public interface LineHandler {
        void accept(String text, long line);
    }

    public String name() {
        return source.name();
    }

    public void forEachLine(LineHandler handler) {
        read((text, bytes) -> {
            long line = 0;
            for (String next = text.readLine(); next != null; next = text.readLine()) {
                bytes.finishedLine(++line);
                handler.accept(next, line);
            }
        });
    }

    void read(Reading reading) {
        // The format only makes errors of encoding count lines and not rows.
        BatchFormat format = BatchFormat.NDJSON;
        try (InputStream in = source.open()) {
            BatchBytes bytes = BatchBytes.open(in, format, length -> {});
            reading.from(new BufferedReader(new DecodedText(bytes, charset, format)), bytes);
        } catch (IOException failure) {
            throw error(causeOf(failure));
        } catch (UncheckedIOException failure) {
            throw error(causeOf(Objects.requireNonNull(failure.getCause())));
        } catch (BadBatchException unreadable) {
            throw error(String.valueOf(unreadable.getMessage()).replaceFirst("^Line", "line"));
        }
    }

    /** An error in the file as a whole. */
    public InvalidInputException error(String cause) {
        return source.error(cause.replaceFirst("\\.$", ""));
    }

    public InvalidInputException error(long line, String cause) {
        return error("line " + line + ": " + cause);
    }

    /** An error about any file or folder. */
    public static InvalidInputException error(Path path, String cause) {
        return InvalidInputException.invalid(path + ":", cause.replaceFirst("\\.$", ""));
    }

    public static InvalidInputException error(Path path, IOException failure) {
        return error(path, causeOf(failure));
    }

    private static String causeOf(IOException failure) {
        String cause = String.valueOf(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof EOFException || failure instanceof ZipException) {
            cause = "the gzipped file is cut short or damaged; download it again";
        }
        return cause;
    }

    /** A piece of a file for a message: in quotes, and cut if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
