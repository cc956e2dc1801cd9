package org.weakmediator.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.config.YamlPropertiesFactoryBean;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.io.FileSystemResource;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;
import org.weakmediator.web.MediatorServer;

/** Holds the stop timeout and the memory limit, in the compose file and in docs/docker.md, to what the server needs. */
class ContainerLimitsIT {
    /** db-scheduler gives its polling thread and its heartbeat thread 1 s and then 5 s each. */
    private static final Duration SCHEDULER_THREADS = Duration.ofSeconds(12);

    /** An allowance for closing Tomcat and the database's connections, which no setting bounds. */
    private static final Duration CLOSING = Duration.ofSeconds(25);

    /** The JVM's own 250 MB with 200 request threads, and the health check's JVM. */
    private static final DataSize BESIDE_THE_HEAP = DataSize.ofMegabytes(250 + 70);

    private final Properties compose = compose();

    @Test
    void theStopTimeoutCoversTheSlowestShutdown(@TempDir Path data) throws Exception {
        Duration grace = DurationStyle.detectAndParse(compose.getProperty("services.mediator.stop_grace_period"));

        assertThat(grace).isGreaterThanOrEqualTo(slowestShutdown(data));
        assertThat(documentedRuns())
                .isNotEmpty()
                .allMatch(run -> run.contains(" --stop-timeout " + grace.toSeconds() + " "));
    }

    @Test
    void theMemoryLimitLeavesRoomBesideTheHeap() throws Exception {
        String variable = compose.getProperty("services.mediator.mem_limit");
        assertThat(variable).matches("\\$\\{MEDIATOR_MEMORY:-\\d+[mg]}");
        String limit = variable.substring(variable.indexOf(":-") + 2, variable.length() - 1);
        long megabytes = Long.parseLong(limit.substring(0, limit.length() - 1)) * (limit.endsWith("g") ? 1024 : 1);
        double heapShare = Double.parseDouble(Dockerfile.option("-XX:MaxRAMPercentage=")) / 100;

        assertThat(megabytes * (1 - heapShare)).isGreaterThan(BESIDE_THE_HEAP.toMegabytes());
        assertThat(documentedRuns()).isNotEmpty().allMatch(run -> run.contains(" --memory " + limit + " "));
        assertThat(compose).containsKey("services.database.mem_limit");
    }

    private static Duration slowestShutdown(Path data) {
        try (ConfigurableApplicationContext server = MediatorServer.start(
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--spring.datasource.url=",
                "--mediator.data-dir=" + data)) {
            Duration phase = DurationStyle.detectAndParse(
                    server.getEnvironment().getRequiredProperty("spring.lifecycle.timeout-per-shutdown-phase"));
            long phases = server.getBeansOfType(SmartLifecycle.class).values().stream()
                    .filter(ContainerLimitsIT::stopsInTheBackground)
                    .map(SmartLifecycle::getPhase)
                    .distinct()
                    .count();
            Object queue = server.getBean(ClassUtils.resolveClassName("org.weakmediator.store.JobQueue", null));
            Duration jobs = (Duration) ReflectionTestUtils.getField(queue, "SHUTDOWN_WAIT");

            assertThat(phases)
                    .as("the phases in docs/docker.md: requests and chores")
                    .isEqualTo(2);
            // A management port adds a phase. The queue waits before and after it interrupts, outside any phase's
            // limit.
            return phase.multipliedBy(phases + 1)
                    .plus(jobs.multipliedBy(2))
                    .plus(SCHEDULER_THREADS)
                    .plus(CLOSING);
        }
    }

    /** Spring's limit on a phase applies only to beans that report their end through a callback. */
    private static boolean stopsInTheBackground(SmartLifecycle bean) {
        return !ClassUtils.getMethod(bean.getClass(), "stop", Runnable.class).isDefault();
    }

    private static List<String> documentedRuns() throws IOException {
        return Pattern.compile("(?m)^docker run .*$")
                .matcher(Files.readString(Path.of("docs/docker.md")).replace("\\\n", ""))
                .results()
                .map(match -> match.group())
                .toList();
    }

    private static Properties compose() {
        YamlPropertiesFactoryBean yaml = new YamlPropertiesFactoryBean();
        yaml.setResources(new FileSystemResource("docker-compose.yml"));
        return yaml.getObject();
    }
}
