package org.weakmediator.web.tomcat;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.coyote.AbstractProtocol;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.weakmediator.session.limits.HeapBudget;

/**
 * Limits Tomcat's connections to what the heap's budget allows, and keeps idle connections and slow clients from using
 * up the connections or the threads.
 */
@Component
@FilterRegistration(
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ASYNC},
        order = Ordered.HIGHEST_PRECEDENCE)
final class ConnectionManager
        implements WebServerFactoryCustomizer<TomcatServletWebServerFactory>, Filter, AutoCloseable {
    private final Environment environment;
    private final HeapBudget budget;
    private volatile @Nullable AbstractProtocol<?> protocol;
    private volatile @Nullable RequestThreadPool threads;

    ConnectionManager(Environment environment, HeapBudget budget) {
        this.environment = environment;
        this.budget = budget;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.setProtocol(SmallBufferProtocol.class.getName());
        factory.addConnectorCustomizers(connector -> {
            // A management port has a server of its own, which comes second.
            if (protocol == null) {
                configure((AbstractProtocol<?>) connector.getProtocolHandler());
            }
        });
    }

    /**
     * Closes each connection after its reply while connections are scarce. Idle ones would keep new clients waiting.
     */
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        AbstractProtocol<?> running = protocol;
        if (running != null && running.getConnectionCount() > mostKeptAlive(running)) {
            ((HttpServletResponse) response).setHeader(HttpHeaders.CONNECTION, "close");
        }
        chain.doFilter(request, response);
    }

    @Scheduled(fixedDelay = 100)
    void reviewThreads() {
        RequestThreadPool running = threads;
        if (running != null) {
            running.makeUpForStalledThreads();
        }
    }

    @Override
    public void close() {
        RequestThreadPool running = threads;
        if (running != null) {
            running.shutdownNow();
        }
    }

    private void configure(AbstractProtocol<?> handler) {
        protocol = handler;
        if (!environment.containsProperty("server.tomcat.max-connections")) {
            handler.setMaxConnections(budget.connections());
        }
        // It has one already where virtual threads are on.
        if (handler.getExecutor() == null) {
            threads = new RequestThreadPool(handler.getMinSpareThreads(), handler.getMaxThreads());
            handler.setExecutor(threads);
        }
    }

    /**
     * How many connections may be open before keep-alive stops: three quarters of those that waiting requests can never
     * take, and at least a fifth of all.
     */
    private long mostKeptAlive(AbstractProtocol<?> running) {
        long most = running.getMaxConnections() < 0 ? Integer.MAX_VALUE : running.getMaxConnections();
        return Math.max(most / 5, (most - budget.waitingRequests()) * 3 / 4);
    }
}
