package org.weakmediator.web.caller;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.access.SessionAuthenticator;

/**
 * Gives a handler its {@link SessionAccess}: the session in the path, and the role that the bearer token has there.
 * Spring resolves parameters in order, so with this one first, a caller in the wrong role is refused before anything
 * else.
 */
@Component
public final class CallerResolver implements HandlerMethodArgumentResolver {
    private final SessionAuthenticator authenticator;

    CallerResolver(SessionAuthenticator authenticator) {
        this.authenticator = authenticator;
    }

    /** The {@code id} in the path of the route that matched. */
    public static String sessionId(HttpServletRequest request) {
        Map<?, ?> variables = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        return (String) Objects.requireNonNull(variables.get("id"));
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == SessionAccess.class;
    }

    @Override
    public SessionAccess resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = (HttpServletRequest) web.getNativeRequest();
        SessionAccess access = authenticator.authenticate(sessionId(request), BearerToken.of(request));
        RequiresRole needed = parameter.getParameterAnnotation(RequiresRole.class);
        if (needed != null) {
            access.requireRole(needed.value());
        }
        if (parameter.hasParameterAnnotation(RequiresInvitation.class)) {
            access.requireInvitation();
        }
        return access;
    }
}
