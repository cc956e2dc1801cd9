package org.weakmediator.web.reply;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.AsyncHandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Lets a controller method return a {@link StreamedReply}, by telling Spring MVC how to send one. A method returns null
 * instead when the client is waiting, by {@code ?wait}, for its session to finish. Nothing is sent then, and the method
 * is called again later.
 */
final class StreamedReplyHandler implements AsyncHandlerMethodReturnValueHandler {
    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return StreamedReply.class.isAssignableFrom(returnType.getParameterType());
    }

    /**
     * Marks every such reply as asynchronous, since it may go on after its thread has left. That also keeps Spring from
     * writing it as JSON.
     */
    @Override
    public boolean isAsyncReturnValue(@Nullable Object returned, MethodParameter returnType) {
        return supportsReturnType(returnType);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object returned,
            MethodParameter returnType,
            ModelAndViewContainer container,
            NativeWebRequest web)
            throws IOException {
        container.setRequestHandled(true);
        if (returned instanceof StreamedReply reply) {
            reply.send((HttpServletRequest) web.getNativeRequest(), (HttpServletResponse)
                    Objects.requireNonNull(web.getNativeResponse()));
        }
    }
}
