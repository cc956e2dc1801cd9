package org.weakmediator.web.filter;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.cors.DefaultCorsProcessor;
import org.weakmediator.session.access.OperatorKey;
import org.weakmediator.session.error.StartupException;

/**
 * Handles CORS: lets pages from {@code mediator.cors.allowed-origins} call the API.
 *
 * <p>It comes before the {@link AccessFilter}, so that they can read its refusals. Any other origin is served as if
 * there were no such setting: the browser then withholds the reply, and this server's own pages keep working behind a
 * proxy.
 */
@Component
@FilterRegistration(order = Ordered.HIGHEST_PRECEDENCE + 1)
final class CrossOriginFilter implements Filter {
    private static final String SETTING = "mediator.cors.allowed-origins";
    private static final Pattern ORIGIN =
            Pattern.compile("\\*|[a-z][a-z0-9+.-]*://[^/\\s]+/?", Pattern.CASE_INSENSITIVE);

    private final CorsConfiguration rules = new CorsConfiguration();
    private final DefaultCorsProcessor processor = new DefaultCorsProcessor();
    private final boolean enabled;

    CrossOriginFilter(Environment environment, OperatorKey operatorKey) {
        List<String> origins = Binder.get(environment)
                .bind(SETTING, Bindable.listOf(String.class))
                .orElseGet(List::of);
        if (!origins.stream().allMatch(ORIGIN.asMatchPredicate())) {
            throw new StartupException(
                    SETTING + " must list origins with their scheme and no path, such as https://app.example.org.",
                    null);
        }
        if (!operatorKey.isSet() && origins.stream().anyMatch(origin -> origin.contains("*"))) {
            throw new StartupException(
                    "With no key, a * in " + SETTING
                            + " would hand this server to any web page: set mediator.api-key, or list the origins.",
                    null);
        }
        enabled = !origins.isEmpty();
        rules.setAllowedOriginPatterns(
                origins.stream().map(origin -> origin.toLowerCase(Locale.ROOT)).toList());
        rules.setAllowedMethods(List.of("GET", "HEAD", "POST", "DELETE"));
        rules.addAllowedHeader(CorsConfiguration.ALL);
        rules.setExposedHeaders(List.of(
                HttpHeaders.CONTENT_DISPOSITION,
                HttpHeaders.ETAG,
                HttpHeaders.LOCATION,
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.WWW_AUTHENTICATE));
        rules.setMaxAge(Duration.ofHours(1));
    }

    @Override
    public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) in;
        HttpServletResponse response = (HttpServletResponse) out;
        if (enabled
                && isApi(request.getServletPath())
                && rules.checkOrigin(request.getHeader(HttpHeaders.ORIGIN)) != null) {
            if (!processor.processRequest(rules, request, response) || CorsUtils.isPreFlightRequest(request)) {
                return;
            }
        }
        chain.doFilter(request, response);
    }

    private static boolean isApi(String path) {
        return path.startsWith("/api/") || path.equals("/v3/api-docs");
    }
}
