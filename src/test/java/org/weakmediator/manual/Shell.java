package org.weakmediator.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs scripts in a folder, as a reader would type them. */
record Shell(Path folder) {
    /** The commands are over too soon for the optimising compiler to pay. */
    private static final String SHORTHANDS = """
            curl() { command curl --fail "$@"; }
            java() { command java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "$@"; }
            """;

    static void assumeInstalled(String... programs) {
        for (String program : programs) {
            assumeTrue(
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                            .anyMatch(dir -> Files.isExecutable(Path.of(dir, program))),
                    program + " is not installed");
        }
    }

    /** Stops at the first command that fails, and counts an HTTP error as a failure. Returns all that was printed. */
    String run(String script) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "shell", ".log");
        Process process = start("set -eo pipefail\n" + SHORTHANDS + script, log, Map.of());
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("finished").isTrue();
            assertThat(process.exitValue())
                    .as("%s%nprinted:%n%s", script, Files.readString(log))
                    .isZero();
            return Files.readString(log);
        } finally {
            stop(process);
        }
    }

    Process start(String script, Path log, Map<String, String> settings) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("(MEDIATOR|SPRING|SERVER)_.*"));
        environment.put("no_proxy", "127.0.0.1");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.merge(
                "PATH",
                Path.of(System.getProperty("java.home"), "bin").toString(),
                (path, java) -> java + File.pathSeparator + path);
        // An inner build finds its artifacts where the outer one did, and is over too soon for the slower compiler to
        // pay.
        String repository = System.getProperty("localRepository");
        environment.merge(
                "MAVEN_OPTS",
                "-XX:TieredStopAtLevel=1" + (repository == null ? "" : " -Dmaven.repo.local=" + repository),
                (given, more) -> given + " " + more);
        environment.putAll(settings);
        return builder.start();
    }

    static void stop(Process process) {
        List<ProcessHandle> family = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
