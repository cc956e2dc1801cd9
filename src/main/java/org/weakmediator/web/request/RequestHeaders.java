package org.weakmediator.web.request;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.weakmediator.game.InvalidInputException;

/** Reads headers and query parameters. No error repeats what was sent. */
public final class RequestHeaders {
    public static final String SESSION = "/api/v1/sessions/{id}";

    private static final String BEARER = "Bearer ";
    private static final int LONGEST_WAIT_SECONDS = 60;
    private static final Pattern SECONDS = Pattern.compile("\\d{1,9}(\\.\\d{1,20})?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
    private static final Pattern LIKE_DRY_RUN = Pattern.compile("(?i)(?:^|&)(dry[-_]?run)(?=[=&]|$)");

    private RequestHeaders() {}

    public static @Nullable String token(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }

    public static @Nullable String idempotencyKey(HttpServletRequest request) {
        return request.getHeader("Idempotency-Key");
    }

    /** A parameter with no value, as in {@code ?dryRun}, is true. */
    public static boolean flag(HttpServletRequest request, String name, boolean fallback) {
        String text = request.getParameter(name);
        if (text == null) {
            return fallback;
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "" -> true;
            case "false" -> false;
            default -> throw InvalidInputException.invalid(name, "must be true or false");
        };
    }

    /** Unknown parameters are ignored, but to ignore this one would do for real what was meant as a trial. */
    public static void refuseStrayDryRun(HttpServletRequest request, String path) {
        String query = request.getQueryString();
        if (query == null || !List.of("POST", "DELETE").contains(request.getMethod())) {
            return;
        }
        List<String> names = LIKE_DRY_RUN
                .matcher(query)
                .results()
                .map(found -> found.group(1))
                .toList();
        if (!names.isEmpty() && !(path.endsWith("/batches") && names.equals(List.of("dryRun")))) {
            throw InvalidInputException.invalid(
                    "dryRun", "works only on a batch, given once and spelt like this, so nothing was done");
        }
    }

    public static Duration patience(HttpServletRequest request) {
        String wait = request.getParameter("wait");
        if (wait == null) {
            return Duration.ZERO;
        }
        if (!SECONDS.matcher(wait).matches() || Double.parseDouble(wait) > LONGEST_WAIT_SECONDS) {
            throw InvalidInputException.invalid(
                    "wait", "must be a number of seconds from 0 to " + LONGEST_WAIT_SECONDS);
        }
        return Duration.ofMillis(Math.round(1000 * Double.parseDouble(wait)));
    }

    public static int limit(HttpServletRequest request, int fallback, int most) {
        String text = request.getParameter("limit");
        if (text == null) {
            return fallback;
        }
        int limit = WHOLE.matcher(text).matches() ? Integer.parseInt(text) : 0;
        if (limit < 1 || limit > most) {
            throw InvalidInputException.invalid("limit", "must be a whole number from 1 to " + most);
        }
        return limit;
    }
}
