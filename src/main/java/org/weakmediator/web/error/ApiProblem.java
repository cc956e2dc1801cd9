package org.weakmediator.web.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.web.caller.BearerToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * The API's error reply: an RFC 9457 problem, with a stable code.
 *
 * @param field the path of the field at fault, or empty
 * @param line the line of a batch that is at fault, or 0
 */
public record ApiProblem(
        int status,
        String code,
        String detail,
        String field,
        long line,
        @Nullable Duration retryAfter) {
    private static final URI NO_TYPE = URI.create("about:blank");
    private static final JsonMapper MAPPER =
            JsonMapper.builder().addMixIn(ProblemDetail.class, InOrder.class).build();

    /** Spring's JSON for a problem, with its fields in the order of the RFC and no empty ones. */
    @JsonPropertyOrder({"type", "title", "status", "detail"})
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    private interface InOrder extends ProblemDetailJacksonMixin {}

    static ApiProblem of(ErrorCode code, String detail) {
        return of(new RefusalException(code, detail));
    }

    public static ApiProblem of(InvalidInputException invalid) {
        return new ApiProblem(400, invalid.code(), String.valueOf(invalid.getMessage()), invalid.field(), 0, null);
    }

    public static ApiProblem of(RefusalException refusal) {
        return new ApiProblem(
                refusal.code().status(),
                refusal.code().code(),
                String.valueOf(refusal.getMessage()),
                "",
                0,
                refusal.retryAfter());
    }

    /**
     * The problem for a status that Spring or Tomcat chose. It replaces their own words, which may quote the request.
     */
    public static ApiProblem ofStatus(int status) {
        return switch (status) {
            case 404 -> of(ErrorCode.NOT_FOUND, "There is nothing at this path. /swagger-ui lists the routes.");
            case 405, 501 ->
                of(ErrorCode.METHOD_NOT_ALLOWED, "This path does not take that method. /swagger-ui lists the routes.");
            case 406 -> of(ErrorCode.NOT_ACCEPTABLE, "This path has nothing of a type that the Accept header allows.");
            case 413 -> of(ErrorCode.TOO_LARGE, "The request is too large.");
            case 415 -> of(ErrorCode.UNSUPPORTED_MEDIA_TYPE, "This path does not take that Content-Type.");
            case 500 -> of(ErrorCode.INTERNAL_ERROR, "The server failed. Its log says where; please report it.");
            case 503 -> of(RefusalException.storeUnavailable());
            default ->
                of(
                        ErrorCode.BAD_REQUEST,
                        "The request is cut short, or its path, query or headers are malformed or too long.");
        };
    }

    public byte[] toJson() {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.valueOf(status), detail);
        problem.setType(NO_TYPE);
        problem.setProperty("code", code);
        if (!field.isEmpty()) {
            problem.setProperty("field", field);
        }
        if (line > 0) {
            problem.setProperty("line", line);
        }
        return MAPPER.writeValueAsBytes(problem);
    }

    void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        byte[] body = toJson();
        response.resetBuffer();
        // Drop the headers of any reply that was begun. Null removes a header.
        for (String header : List.of(HttpHeaders.CONTENT_ENCODING, HttpHeaders.CONTENT_DISPOSITION, HttpHeaders.ETAG)) {
            response.setHeader(header, null);
        }
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        if (retryAfter != null) {
            response.setHeader(
                    HttpHeaders.RETRY_AFTER,
                    Long.toString(Math.max(1, retryAfter.plusMillis(999).toSeconds())));
        }
        String challenge = challenge(BearerToken.of(request) != null);
        if (challenge != null) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, challenge);
        }
        response.getOutputStream().write(body);
    }

    /**
     * The {@code WWW-Authenticate} header for this problem, or null if it needs none. As RFC 6750 has it, a request
     * that sent no token gets no error code.
     */
    private @Nullable String challenge(boolean sentToken) {
        String bearer = "Bearer realm=\"weak-mediator\"";
        if (code.equals(ErrorCode.UNAUTHENTICATED.code())) {
            return sentToken ? bearer + ", error=\"invalid_token\"" : bearer;
        }
        return code.equals(ErrorCode.WRONG_ROLE.code()) ? bearer + ", error=\"insufficient_scope\"" : null;
    }
}
