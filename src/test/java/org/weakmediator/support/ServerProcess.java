package org.weakmediator.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A server in a process of its own, on a free loopback port, working in an empty temporary folder. */
public final class ServerProcess implements AutoCloseable {
    /** The options of the tests' own JVMs, which spend less time on compiling. They leave the heap and collector alone. */
    public static final String THRIFTY =
            "@" + Path.of(".mvn", "test-jvm.options").toAbsolutePath();

    /** Starts sooner and leaves the processor to the test, at some cost in top speed. */
    public static final List<String> LIGHT =
            List.of(THRIFTY, "-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Pattern STARTED = Pattern.compile("started on port (\\d+)[\\s\\S]*Started \\w+ in");

    private final Path folder;
    private final Process process;
    private final int port;

    private ServerProcess(Path folder, List<String> launcher, List<String> java, String... settings)
            throws IOException {
        this.folder = folder;
        List<String> command = new ArrayList<>(launcher);
        command.add(JAVA);
        command.add("-Djava.io.tmpdir=" + folder);
        command.addAll(java);
        command.add("--server.port=0");
        command.addAll(List.of(settings));
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        await().atMost(Duration.ofMinutes(3))
                .until(() -> !process.isAlive() || STARTED.matcher(log()).find());
        Matcher started = STARTED.matcher(log());
        port = started.find() ? Integer.parseInt(started.group(1)) : 0;
    }

    /** Runs a copy of the packaged jar as it is, far from the checkout. */
    public static ServerProcess fromCopyOfJar(List<String> jvmOptions, String... settings) throws IOException {
        Path folder = Files.createTempDirectory("mediator-process");
        Files.copy(ExtractedJar.PACKAGED, folder.resolve("copy.jar"));
        return new ServerProcess(folder, List.of(), concatenate(jvmOptions, "-jar", "copy.jar"), settings)
                .requireStarted();
    }

    /** Runs the packaged jar {@linkplain ExtractedJar in a form that starts sooner}. */
    public static ServerProcess fromJar(List<String> jvmOptions, String... settings) throws IOException {
        return launch(List.of(), jvmOptions, settings).requireStarted();
    }

    /**
     * Returns once the jar has started or exited.
     *
     * @param launcher a command that ends by becoming the rest of its arguments
     */
    public static ServerProcess launch(List<String> launcher, List<String> jvmOptions, String... settings)
            throws IOException {
        List<String> java = new ArrayList<>(jvmOptions);
        java.addAll(ExtractedJar.arguments());
        return new ServerProcess(Files.createTempDirectory("mediator-process"), launcher, java, settings);
    }

    /** Runs a main class from this JVM's class path, with more folders on it. */
    public static ServerProcess fromClass(Class<?> main, List<Path> more, List<String> jvmOptions, String... settings)
            throws IOException {
        return new ServerProcess(
                        Files.createTempDirectory("mediator-process"),
                        List.of(),
                        concatenate(jvmOptions, "-cp", classPath(more), main.getName()),
                        settings)
                .requireStarted();
    }

    /** This JVM's class path and more folders, good from any working folder. */
    public static String classPath(List<Path> more) {
        return Stream.concat(
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(Path::of),
                        more.stream())
                .map(entry -> entry.toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    public ServerProcess requireStarted() {
        assertThat(port).as(this::log).isPositive();
        return this;
    }

    /** Waits for it to exit by itself. */
    public int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(90, TimeUnit.SECONDS)).as(this::log).isTrue();
        return process.exitValue();
    }

    public long pid() {
        return process.pid();
    }

    public int port() {
        return port;
    }

    public Api api() {
        return new Api("http://127.0.0.1:" + port);
    }

    public Path folder() {
        return folder;
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Sends a signal such as STOP or CONT to this process alone. */
    public void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** Sends SIGTERM, and returns whether the process ended in time. */
    public boolean stopWithin(Duration patience) throws InterruptedException {
        process.destroy();
        return process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Sends SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
        FileSystemUtils.deleteRecursively(folder.toFile());
    }

    private static List<String> concatenate(List<String> first, String... rest) {
        return Stream.concat(first.stream(), Stream.of(rest)).toList();
    }
}
