package org.weakmediator.web.filter;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.session.access.OperatorKey;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.web.caller.BearerToken;
import org.weakmediator.web.error.ApiExceptionHandler;
import org.weakmediator.web.error.ApiProblem;

/**
 * The filter that guards every request before it reaches a route. It sets the browser's security headers, answers only
 * to loopback if there is no operator's key, applies the rate limit, asks for the key on the metrics, and refuses a
 * misplaced {@code dryRun}.
 */
@Component
final class AccessFilter implements Filter {
    private static final String OWN_FILES =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    private static final String SWAGGER_UI = OWN_FILES + "; style-src 'self' 'unsafe-inline'";
    private static final Pattern LOOPBACK = Pattern.compile(
            "127(\\.\\d{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)]?|([a-z0-9-]+\\.)*localhost\\.?", Pattern.CASE_INSENSITIVE);

    private static final Pattern LIKE_DRY_RUN = Pattern.compile("(?i)(?:^|&)(dry[-_]?run)(?=[=&]|$)");

    private final OperatorKey operatorKey;
    private final RateLimiter rateLimiter;
    private final ApiExceptionHandler exceptionHandler;

    AccessFilter(OperatorKey operatorKey, RateLimiter rateLimiter, ApiExceptionHandler exceptionHandler) {
        this.operatorKey = operatorKey;
        this.rateLimiter = rateLimiter;
        this.exceptionHandler = exceptionHandler;
    }

    @Override
    public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) in;
        HttpServletResponse response = (HttpServletResponse) out;
        // Decoded and normalised, so no spelling of a path escapes its rule.
        String path = request.getServletPath();
        setSecurityHeaders(response, path);
        try {
            requireAllowed(request, path);
            refuseStrayDryRun(request, path);
        } catch (RefusalException refusal) {
            exceptionHandler.refuse(request, response, ApiProblem.of(refusal));
            return;
        } catch (InvalidInputException invalid) {
            exceptionHandler.refuse(request, response, ApiProblem.of(invalid));
            return;
        }
        chain.doFilter(request, response);
    }

    private void requireAllowed(HttpServletRequest request, String path) {
        // The host's name is checked too, because a web page can point its own name at 127.0.0.1.
        if (!operatorKey.isSet() && !(isLoopback(request.getRemoteAddr()) && isLoopback(request.getServerName()))) {
            throw new RefusalException(
                    ErrorCode.LOOPBACK_ONLY,
                    "Without an operator's key this server answers only to localhost and loopback addresses. Set mediator.api-key to serve others.");
        }
        if (path.equals("/actuator/health") || path.startsWith("/actuator/health/")) {
            return;
        }
        rateLimiter.admit(request.getRemoteAddr());
        if (path.startsWith("/actuator") || asksForMetrics(request)) {
            operatorKey.require(BearerToken.of(request));
        }
    }

    /**
     * The filter for a separate management port, whose server has none of the main one's filters. It asks for the
     * operator's key on the metrics.
     */
    Filter forManagementPort() {
        return (in, out, chain) -> {
            HttpServletRequest request = (HttpServletRequest) in;
            try {
                if (asksForMetrics(request)) {
                    operatorKey.require(BearerToken.of(request));
                }
            } catch (RefusalException refusal) {
                exceptionHandler.refuse(request, (HttpServletResponse) out, ApiProblem.of(refusal));
                return;
            }
            chain.doFilter(in, out);
        };
    }

    /** Whether the request is for the Prometheus endpoint, under whatever base path. */
    private static boolean asksForMetrics(HttpServletRequest request) {
        return (request.getServletPath() + request.getPathInfo()).contains("/prometheus");
    }

    private static void setSecurityHeaders(HttpServletResponse response, String path) {
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (path.startsWith("/api/")) {
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        } else {
            response.setHeader("Content-Security-Policy", path.startsWith("/swagger-ui") ? SWAGGER_UI : OWN_FILES);
            response.setHeader("Referrer-Policy", "no-referrer");
        }
    }

    private static boolean isLoopback(String host) {
        return host.equals("127.0.0.1")
                || (host.length() <= 255 && LOOPBACK.matcher(host).matches());
    }

    /**
     * Refuses a {@code dryRun} parameter that is misspelt, repeated or on the wrong route. Other unknown parameters are
     * ignored, but to ignore this one would do for real what was meant as a trial.
     */
    private static void refuseStrayDryRun(HttpServletRequest request, String path) {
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
}
