package org.weakmediator.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.session.batch.BadBatchException;
import tools.jackson.databind.node.JsonNodeFactory;

/** Why a command stopped, with its exit code and the code that the API would give. */
final class Failure extends RuntimeException {
    static final int ANSWER_IS_NO = 1;

    private static final long serialVersionUID = 1;
    private static final int BAD_INPUT = 2;
    private static final int UNSUPPORTED = 3;
    private static final int FAILED = 4;

    private final int exitCode;
    private final String code;

    private Failure(int exitCode, String code, @Nullable String message) {
        super(message, null, false, false);
        this.exitCode = exitCode;
        this.code = code;
    }

    static Failure badInput(String code, String message) {
        return new Failure(BAD_INPUT, code, message);
    }

    static Failure unsupported(@Nullable String message) {
        return new Failure(UNSUPPORTED, "unsupported", message);
    }

    static Failure failed(String message) {
        return new Failure(FAILED, "failed", message);
    }

    static Failure of(Exception thrown) {
        if (thrown instanceof Failure failure) {
            return failure;
        }
        if (thrown instanceof InvalidInputException invalid) {
            return new Failure(BAD_INPUT, invalid.code(), invalid.getMessage());
        }
        if (thrown instanceof BadBatchException bad) {
            return new Failure(BAD_INPUT, bad.code(), bad.getMessage());
        }
        return thrown instanceof UnsupportedProblemException
                ? unsupported(thrown.getMessage())
                : failed(thrown.toString());
    }

    /** The same failure, naming the file that it is about. */
    Failure in(Object file) {
        return new Failure(exitCode, code, file + ": " + getMessage());
    }

    int report(PrintWriter out, PrintWriter err, boolean json) {
        err.println("error: " + Words.printable(String.valueOf(getMessage())));
        if (json) {
            out.println(JsonNodeFactory.instance.objectNode().put("code", code).put("detail", getMessage()));
        }
        return exitCode;
    }
}
