package org.weakmediator.web.caller;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Reads the token of an {@code Authorization: Bearer} header. */
public final class BearerToken {
    private static final String BEARER = "Bearer ";

    private BearerToken() {}

    /** The request's bearer token, or null if it has none. */
    public static @Nullable String of(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }
}
