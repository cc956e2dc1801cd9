package org.weakmediator.web.error;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RedactedException;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.web.request.ConstraintMessages;
import tools.jackson.core.exc.JacksonIOException;

/**
 * Turns every exception from a request into an {@link ApiProblem} reply. It runs ahead of Spring's own resolvers, which
 * log the values that they reject.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class ApiExceptionHandler implements HandlerExceptionResolver {
    private static final Logger LOG = LoggerFactory.getLogger(ApiExceptionHandler.class);

    private final ServiceMetrics metrics;

    ApiExceptionHandler(ServiceMetrics metrics) {
        this.metrics = metrics;
    }

    @Override
    public ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        if (failure instanceof ErrorResponse springs) {
            springs.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        refuse(request, response, describe(failure));
        return new ModelAndView();
    }

    /**
     * Counts the problem and sends it as the reply. If a reply is already on its way, that one is cut short instead.
     */
    public void refuse(HttpServletRequest request, HttpServletResponse response, ApiProblem problem) {
        metrics.count(problem);
        if (response.isCommitted()) {
            if (problem.code().equals(ErrorCode.UNREADABLE_BODY.code())) {
                // The connection itself failed, and Tomcat has taken over.
                return;
            }
            // Tomcat then drops the connection, so that the client sees that the reply is not whole.
            throw new ReplyCutShort();
        }
        try {
            problem.send(request, response);
        } catch (IOException clientGone) {
            LOG.debug("A client left before its refusal.");
        }
    }

    private static ApiProblem describe(Exception failure) {
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof RefusalException refusal) {
            return ApiProblem.of(refusal);
        }
        if (failure instanceof InvalidInputException invalid) {
            return ApiProblem.of(invalid);
        }
        if (failure instanceof MethodArgumentTypeMismatchException unreadable) {
            return ApiProblem.of(ConstraintMessages.invalid(unreadable.getParameter()));
        }
        if (failure instanceof HandlerMethodValidationException broken) {
            return ApiProblem.of(ConstraintMessages.invalid(
                    broken.getParameterValidationResults().get(0).getMethodParameter()));
        }
        if (failure instanceof BadBatchException bad) {
            int status = bad.code().equals(ErrorCode.TOO_LARGE.code()) ? ErrorCode.TOO_LARGE.status() : 400;
            return new ApiProblem(status, bad.code(), detail, bad.field(), bad.line(), null);
        }
        if (failure instanceof UnsupportedProblemException) {
            return ApiProblem.of(ErrorCode.UNSUPPORTED_SESSION, detail);
        }
        if (failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof JacksonIOException) {
            return ApiProblem.of(
                    ErrorCode.UNREADABLE_BODY,
                    "The body was cut short, or is not valid gzip. Nothing was taken. Send the whole body again, with Content-Encoding: gzip only if it is gzipped.");
        }
        if (failure instanceof ErrorResponse springs) {
            return ApiProblem.ofStatus(springs.getStatusCode().value());
        }
        if (failure instanceof InvalidParameterException) {
            return ApiProblem.ofStatus(400);
        }
        if (NestedExceptionUtils.getRootCause(failure) instanceof OutOfMemoryError wrapped) {
            throw wrapped;
        }
        LOG.error("A request failed.", RedactedException.of(failure));
        return ApiProblem.ofStatus(500);
    }

    private static final class ReplyCutShort extends RuntimeException {
        private static final long serialVersionUID = 1;

        ReplyCutShort() {
            super("A reply was cut short.", null, false, false);
        }
    }
}
