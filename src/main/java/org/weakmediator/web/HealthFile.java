package org.weakmediator.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.connector.Connector;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementPortType;
import org.springframework.boot.actuate.endpoint.EndpointId;
import org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletPath;
import org.springframework.context.ApplicationContext;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.web.context.WebApplicationContext;

/**
 * Writes the URL of the server's health to the file that {@code mediator.health-file} names, for the image's probe. It
 * asks the listening Tomcat, so it does not matter where the settings came from.
 */
@Component
final class HealthFile {
    private static final Logger LOG = LoggerFactory.getLogger(HealthFile.class);

    private final String file;
    private final ManagementPortType portType;

    HealthFile(@Value("${mediator.health-file:}") String file, Environment environment) {
        this.file = file;
        this.portType = ManagementPortType.get(environment);
    }

    /**
     * Writes the file once Tomcat is listening. It is called for the main server, and then for the management server if
     * there is one.
     */
    @EventListener
    void listening(WebServerInitializedEvent event) {
        if (file.isBlank()) {
            return;
        }
        WebServerApplicationContext context = event.getApplicationContext();
        boolean management = WebServerApplicationContext.hasServerNamespace(context, "management");
        String path = context.getBean(PathMappedEndpoints.class).getPath(EndpointId.of("health"));
        try {
            // A restarted container still has the last run's file.
            Files.deleteIfExists(Path.of(file));
            if (path == null || portType == ManagementPortType.DISABLED) {
                LOG.warn("The health endpoint is turned off, so a check that reads {} will fail.", file);
            } else if (management || portType == ManagementPortType.SAME) {
                Connector connector =
                        ((TomcatWebServer) event.getWebServer()).getTomcat().getConnector();
                Files.writeString(Path.of(file), url(connector, fullPath(context, path)) + "\n");
            }
        } catch (IOException | URISyntaxException failure) {
            LOG.warn("Could not write {}, so a check that reads it will fail: {}", file, failure.toString());
        }
    }

    private static String fullPath(ApplicationContext context, String path) {
        var servlets = ((WebApplicationContext) context).getServletContext();
        return (servlets == null ? "" : servlets.getContextPath())
                + context.getBean(DispatcherServletPath.class).getRelativePath(path);
    }

    private static String url(Connector connector, String path) throws URISyntaxException {
        InetAddress host = connector.getProperty("address") instanceof InetAddress bound && !bound.isAnyLocalAddress()
                ? bound
                : InetAddress.getLoopbackAddress();
        return new URI(connector.getScheme(), null, host.getHostAddress(), connector.getLocalPort(), path, null, null)
                .toASCIIString();
    }
}
