package org.weakmediator.web.reply;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.weakmediator.game.json.Json;

/**
 * Sends what this API's controllers return: a record as JSON, alone or in a {@link ResponseEntity}, or a
 * {@link StreamedReply}. Null means that the request is waiting for its session, so nothing is sent yet.
 *
 * <p>Spring's own handlers would refuse an {@code Accept} header that the API ignores, send JSON in chunks, log each
 * reply at debug level, and slow a short request down.
 */
final class ReplyWriter implements HandlerMethodReturnValueHandler {
    private static final String CONTROLLERS = "org.weakmediator.web.api";

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return returnType.getDeclaringClass().getPackageName().equals(CONTROLLERS);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object returned,
            MethodParameter returnType,
            ModelAndViewContainer container,
            NativeWebRequest web)
            throws IOException {
        container.setRequestHandled(true);
        HttpServletResponse response = (HttpServletResponse) Objects.requireNonNull(web.getNativeResponse());
        if (returned instanceof StreamedReply reply) {
            reply.send((HttpServletRequest) web.getNativeRequest(), response);
        } else if (returned instanceof ResponseEntity<?> entity) {
            response.setStatus(entity.getStatusCode().value());
            entity.getHeaders().forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
            writeJson(entity.getBody(), response);
        } else {
            writeJson(returned, response);
        }
    }

    private static void writeJson(@Nullable Object body, HttpServletResponse response) throws IOException {
        if (body != null) {
            byte[] json = Json.MAPPER.writeValueAsBytes(body);
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            response.setContentLength(json.length);
            response.getOutputStream().write(json);
        }
    }
}
