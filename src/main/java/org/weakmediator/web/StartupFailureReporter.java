package org.weakmediator.web;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.error.StartupException;

/** Says in one line why the server did not start, in place of a trace. {@code spring.factories} registers it. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class StartupFailureReporter implements SpringBootExceptionReporter {
    private static final Logger LOG = LoggerFactory.getLogger(StartupFailureReporter.class);
    private static final String PORTS = "server.port (or management.server.port, if that is the one)";

    @Override
    public boolean reportException(Throwable failure) {
        String sentence = describe(failure);
        if (sentence != null) {
            LOG.error("The server cannot start. {}", sentence);
            LOG.debug("The failure in full:", failure);
        }
        return sentence != null;
    }

    /**
     * The sentence for a failure to start. Null for what Spring explains itself, such as a setting of the wrong type,
     * and for a bug.
     */
    private static @Nullable String describe(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof StartupException) {
                return message;
            }
            if (cause instanceof RefusalException) {
                return "The database cannot be written to: make room on its disk, or check mediator.data-dir or spring.datasource.url.";
            }
            if (cause instanceof PortInUseException taken) {
                return "Port " + taken.getPort() + " is in use: stop the program that has it, or change " + PORTS + ".";
            }
            if (cause instanceof IllegalArgumentException && message.startsWith("port out of range")) {
                return "A port cannot be above 65535: change " + PORTS + ".";
            }
            if (message.startsWith("Unable to create tempDir")) {
                return "The temporary folder " + System.getProperty("java.io.tmpdir")
                        + " is missing, read-only or full: name another with -Djava.io.tmpdir.";
            }
            if (cause instanceof IllegalStateException
                    && message.matches("(?s)(Unable to|Could not) (create|load) .*(store|certificate|key).*")) {
                return "The TLS key or certificate cannot be read ("
                        + NestedExceptionUtils.getMostSpecificCause(cause).getMessage()
                        + "): check the server.ssl settings.";
            }
        }
        return null;
    }
}
