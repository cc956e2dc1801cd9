package org.weakmediator.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import org.weakmediator.web.MediatorServer;

/** The real server, in this JVM, on a free loopback port and with a temporary data folder. */
public final class TestServer implements AutoCloseable {
    private static TestServer shared;

    private final Path dataDir;
    private final ConfigurableApplicationContext context;

    private TestServer(Path dataDir, String... args) {
        this.dataDir = dataDir;
        Map<String, String> settings = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of("--server.port=0", "--mediator.data-dir=" + dataDir, "--logging.level.root=warn"),
                        Stream.of(args))
                .forEach(setting -> settings.put(setting.split("=")[0], setting));
        context = MediatorServer.start(settings.values().toArray(String[]::new));
    }

    /** @param args settings, such as {@code --mediator.api-key=secret} */
    public static TestServer start(String... args) {
        try {
            return new TestServer(Files.createTempDirectory("mediator"), args);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** One server with the default settings for the whole test run. Closing it does nothing. */
    public static synchronized TestServer shared() {
        if (shared == null) {
            shared = lasting();
        }
        return shared;
    }

    /** A server that stops when the JVM does. */
    public static TestServer lasting(String... args) {
        TestServer server = start(args);
        SpringApplication.getShutdownHandlers().add(server::deleteData);
        return server;
    }

    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    /** Such as {@code http://127.0.0.1:40000}. */
    public String url() {
        return "http://127.0.0.1:" + port();
    }

    public Api api() {
        return new Api(url());
    }

    public Path dataDir() {
        return dataDir;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public <T> T bean(String name, Class<T> type) {
        return context.getBean(name, type);
    }

    @Override
    public void close() {
        if (this != shared) {
            context.close();
            deleteData();
        }
    }

    private void deleteData() {
        FileSystemUtils.deleteRecursively(dataDir.toFile());
    }
}
