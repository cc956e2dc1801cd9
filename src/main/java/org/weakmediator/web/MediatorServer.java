package org.weakmediator.web;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Clock;
import java.util.Arrays;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.micrometer.metrics.autoconfigure.jvm.JvmMetricsAutoConfiguration;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.webmvc.autoconfigure.WebMvcObservationAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.access.OperatorKey;
import org.weakmediator.session.definition.AdmissionControl;
import org.weakmediator.session.error.RedactedException;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.Limits;

/** The Spring Boot application: starts the server, and declares the beans that are built from its settings. */
@SpringBootApplication(
        proxyBeanMethods = false,
        scanBasePackages = {"org.weakmediator.web", "org.weakmediator.store", "org.weakmediator.session"},
        exclude = {
            ErrorMvcAutoConfiguration.class,
            WebMvcObservationAutoConfiguration.class,
            JvmMetricsAutoConfiguration.class
        })
@EnableConfigurationProperties(Limits.class)
@EnableScheduling
public class MediatorServer {
    private static final int CHORE_THREADS = 9;

    MediatorServer() {}

    /**
     * Starts the server, and returns once it is serving. The arguments are Spring's, such as {@code --server.port=0}.
     */
    public static ConfigurableApplicationContext start(String... args) {
        return SpringApplication.run(MediatorServer.class, args);
    }

    /** As {@link #start}, for a process that is the server and nothing else: it exits when it runs out of memory. */
    public static void serve(String... args) {
        SpringApplication application = new SpringApplication(MediatorServer.class);
        application.addInitializers(context -> OutOfMemoryExit.install());
        application.run(args);
    }

    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }

    @Bean
    HeapBudget heapBudget(Limits limits, Environment environment) {
        Ssl ssl = Binder.get(environment).bind("server.ssl", Ssl.class).orElse(null);
        return new HeapBudget(Runtime.getRuntime().maxMemory(), limits, Ssl.isEnabled(ssl));
    }

    @Bean
    AdmissionControl admission(Limits limits, HeapBudget budget, @Value("${mediator.max-epsilon}") double maxEpsilon) {
        return new AdmissionControl(limits, budget, maxEpsilon);
    }

    @Bean
    OperatorKey operatorKey(
            @Value("${mediator.api-key}") String key, @Value("${server.address}") String address, SessionStore store)
            throws UnknownHostException {
        boolean loopback = !address.isBlank()
                && Arrays.stream(InetAddress.getAllByName(address)).allMatch(InetAddress::isLoopbackAddress);
        return OperatorKey.settle(key, loopback, store);
    }

    /**
     * Runs the {@code @Scheduled} methods, the chores. Each can have a thread of its own, so that a long erasure holds
     * up no other.
     */
    @Bean
    ThreadPoolTaskScheduler taskScheduler() {
        ThreadPoolTaskScheduler scheduler = new ThreadPoolTaskScheduler();
        scheduler.setPoolSize(CHORE_THREADS);
        scheduler.setThreadNamePrefix("chore-");
        scheduler.setErrorHandler(failure -> {
            if (failure instanceof OutOfMemoryError exhausted) {
                Thread.currentThread()
                        .getUncaughtExceptionHandler()
                        .uncaughtException(Thread.currentThread(), exhausted);
            }
            // The store has logged its own outage, and the chore comes round again.
            if (!(failure instanceof RefusalException)) {
                LoggerFactory.getLogger(MediatorServer.class).error("A chore failed.", RedactedException.of(failure));
            }
        });
        return scheduler;
    }
}
