package org.weakmediator.web.tomcat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPatternParser;
import org.weakmediator.web.error.ApiProblem;

/** Has Tomcat answer with an {@link ApiProblem}, not its own error page, when a request never reaches a route. */
@Component
final class TomcatErrorCustomizer implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private final ObjectProvider<RequestMappingHandlerMapping> routes;

    TomcatErrorCustomizer(ObjectProvider<RequestMappingHandlerMapping> routes) {
        this.routes = routes;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        // A client that asks before it sends a body is refused before it has sent any.
        factory.addConnectorCustomizers(connector -> connector.setProperty("continueResponseTiming", "onRead"));
        factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.setErrorReportValveClass(ProblemValve.class.getName());
            host.getPipeline().addValve(new ProblemValve());
        });
    }

    /**
     * The {@code Allow} header for a path, when Tomcat itself refuses a method. Tomcat would list the servlet's
     * methods, or none.
     */
    private String methodsOf(@Nullable String path) {
        PathContainer parsed =
                PathContainer.parsePath(Objects.requireNonNullElse(path, "").replace("%", ""));
        String methods = routes.stream()
                .flatMap(mapping -> mapping.getHandlerMethods().keySet().stream())
                .filter(route -> route.getPatternValues().stream()
                        .anyMatch(pattern ->
                                PathPatternParser.defaultInstance.parse(pattern).matches(parsed)))
                .flatMap(route -> route.getMethodsCondition().getMethods().stream())
                .map(Enum::name)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return methods.isEmpty() ? "GET, HEAD" : methods;
    }

    private final class ProblemValve extends ErrorReportValve {
        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
                return;
            }
            ApiProblem problem = ApiProblem.ofStatus(response.getStatus());
            try {
                response.setStatus(problem.status());
                if (problem.status() == HttpStatus.METHOD_NOT_ALLOWED.value()) {
                    response.setHeader(HttpHeaders.ALLOW, methodsOf(request.getRequestURI()));
                }
                response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
                Writer out = response.getReporter();
                if (out != null) {
                    out.write(new String(problem.toJson(), StandardCharsets.UTF_8));
                    response.finishResponse();
                }
            } catch (IOException clientGone) {
                getContainer().getLogger().debug("A client left before its refusal.");
            }
        }
    }
}
