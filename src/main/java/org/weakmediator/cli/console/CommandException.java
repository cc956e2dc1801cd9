package org.weakmediator.cli.console;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.UnsupportedProblemException;
import tools.jackson.databind.node.JsonNodeFactory;

/** Why a command stopped, with its exit code and the code that the API would give. */
public final class CommandException extends RuntimeException {
    /** The exit code of a command that worked, but found a suggestion impossible or a regret out of reach. */
    public static final int ANSWER_IS_NO = 1;

    private static final long serialVersionUID = 1;
    private static final int BAD_INPUT = 2;
    private static final int UNSUPPORTED = 3;
    private static final int FAILED = 4;

    private final int exitCode;
    private final String code;

    private CommandException(int exitCode, String code, @Nullable String message) {
        super(message, null, false, false);
        this.exitCode = exitCode;
        this.code = code;
    }

    public static CommandException badInput(String code, String message) {
        return new CommandException(BAD_INPUT, code, message);
    }

    public static CommandException unsupported(@Nullable String message) {
        return new CommandException(UNSUPPORTED, "unsupported", message);
    }

    public static CommandException failed(String message) {
        return new CommandException(FAILED, "failed", message);
    }

    /** Any exception as a command's failure, with the exit code that suits its class. */
    public static CommandException of(Exception thrown) {
        if (thrown instanceof CommandException failure) {
            return failure;
        }
        if (thrown instanceof InvalidInputException invalid) {
            return new CommandException(BAD_INPUT, invalid.code(), invalid.getMessage());
        }
        if (thrown instanceof BadBatchException bad) {
            return new CommandException(BAD_INPUT, bad.code(), bad.getMessage());
        }
        return thrown instanceof UnsupportedProblemException
                ? unsupported(thrown.getMessage())
                : failed(thrown.toString());
    }

    /** The same failure, naming the file that it is about. */
    CommandException in(Object file) {
        return new CommandException(exitCode, code, file + ": " + getMessage());
    }

    /** Prints the failure to {@code err}, and as JSON to {@code out} too if asked. Returns the exit code. */
    public int report(PrintWriter out, PrintWriter err, boolean json) {
        err.println("error: " + TextFormat.printable(String.valueOf(getMessage())));
        if (json) {
            out.println(JsonNodeFactory.instance.objectNode().put("code", code).put("detail", getMessage()));
        }
        return exitCode;
    }
}
