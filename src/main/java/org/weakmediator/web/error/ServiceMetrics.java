package org.weakmediator.web.error;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.config.MeterFilter;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.Status;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.results.WaitingRequests;

/**
 * Registers the server's metrics, and shuts out all others but uptime and start time.
 *
 * <p>The usual ones would leak: requests by route would count the silent players, and processor, heap, disk and pool
 * figures would show how large the reports are and when solving ends.
 */
@Configuration(proxyBeanMethods = false)
class ServiceMetrics {
    private static final Set<String> HARMLESS = Set.of("process.uptime", "process.start.time");
    private static final List<ErrorCode> COUNTED = List.of(
            ErrorCode.RATE_LIMITED,
            ErrorCode.TOO_MANY_SESSIONS,
            ErrorCode.SERVER_BUSY,
            ErrorCode.INTERNAL_ERROR,
            ErrorCode.STORE_UNAVAILABLE);

    private final SessionStore store;
    private final Clock clock;
    private final Map<String, Counter> refusals = new HashMap<>();

    ServiceMetrics(MeterRegistry registry, SessionStore store, WaitingRequests waitingRequests, Clock clock) {
        this.store = store;
        this.clock = clock;
        for (Status status : Status.values()) {
            Gauge.builder(
                            "mediator.sessions",
                            () -> measure(counts -> counts.sessions().getOrDefault(status, 0L)))
                    .description("Stored sessions, by the status that they show")
                    .tag("status", status.label())
                    .register(registry);
        }
        Gauge.builder("mediator.seats.taken", () -> measure(SessionStore.Counts::seatsTaken))
                .description("Seats taken in all stored sessions")
                .register(registry);
        Gauge.builder("mediator.waiting.requests", waitingRequests::count)
                .description("Requests that this replica holds for ?wait")
                .register(registry);
        for (ErrorCode code : COUNTED) {
            refusals.put(
                    code.code(),
                    Counter.builder("mediator.refusals")
                            .description("Requests refused for the server's own reasons")
                            .tag("code", code.code())
                            .register(registry));
        }
    }

    @Bean
    static MeterFilter onlyHarmlessMeters() {
        return MeterFilter.denyUnless(
                meter -> meter.getName().startsWith("mediator.") || HARMLESS.contains(meter.getName()));
    }

    void count(ApiProblem problem) {
        Counter counter = refusals.get(problem.code());
        if (counter != null) {
            counter.increment();
        }
    }

    private double measure(ToDoubleFunction<SessionStore.Counts> figure) {
        try {
            return figure.applyAsDouble(store.counts(clock.instant()));
        } catch (RefusalException unavailable) {
            return Double.NaN;
        }
    }
}
