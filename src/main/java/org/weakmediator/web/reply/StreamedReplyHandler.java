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

/** Sends the {@link StreamedReply} that a handler returns. Null stands for a request that is being held. */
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
