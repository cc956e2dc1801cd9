package org.weakmediator.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;

/** Follows the manual in a fresh copy of the project. The copy has no tests, so its own verify does not come back here. */
class ManualIT {
    private static final Page README = new Page("README.md");
    private static final Page TUTORIAL = new Page("docs/tutorial.md");

    private static final String COPY_DEPENDENCIES =
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
    private static final String LAKE_POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId>
              <artifactId>lake</artifactId>
              <version>1</version>
              <properties>
                <maven.compiler.source>17</maven.compiler.source>
                <maven.compiler.target>17</maven.compiler.target>
              </properties>
              <dependencies>%s</dependencies>
            </project>""";

    @TempDir
    static Path copy;

    private static Shell shell;
    private static Process server;
    private static int port;

    @BeforeAll
    static void buildAndServe() throws Exception {
        Shell.assumeInstalled("bash", "curl");
        for (String part : List.of("pom.xml", "mvnw", ".mvn", "src/main", "examples")) {
            copyIn(Path.of(part));
        }
        shell = new Shell(copy);
        Set<String> builds = new LinkedHashSet<>(README.builds());
        builds.addAll(TUTORIAL.builds());
        assertThat(builds.remove(Page.SERVE)).isTrue();
        shell.run(String.join("\n", builds));

        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        server = shell.start(Page.SERVE, copy.resolve("server.log"), Map.of("SERVER_PORT", Integer.toString(port)));
        shell.run(
                "until curl -s http://127.0.0.1:%d/actuator/health; do kill -0 %d || { cat server.log; exit 1; }; sleep 0.3; done"
                        .formatted(port, server.pid()));
    }

    @AfterAll
    static void stopServing() {
        if (server != null) {
            Shell.stop(server);
        }
    }

    @Test
    void theReadmeEndsWithGoodAdvice() throws Exception {
        String printed = shell.run(README.script(port) + "\ncurl -sS $SESSION/billboard > billboard.json");
        JsonNode billboard = Json.parse(Files.readString(copy.resolve("billboard.json")));

        assertThat(printed)
                .contains("mediated", "Largest regret")
                .endsWith(README.blocks("json").get(0));
        double byCar = 25 + 0.002 * billboard.at("/aggregator/bridge").doubleValue();
        double byTrain = 28 + 0.0008 * billboard.at("/aggregator/rail").doubleValue();
        assertThat(byTrain).isLessThan(byCar);
        assertThat(billboard.at("/certificate/regretBound").doubleValue()).isLessThan(5);
    }

    @Test
    void theTutorialEndsWithAVerifiedSuggestion() throws Exception {
        String printed = shell.run(TUTORIAL.script(port));
        Path work = copy.resolve("target/tutorial");

        assertThat(printed).contains("A regret bound of 2 minutes needs", "Verified");
        assertThat(Files.readAllLines(work.resolve("suggestions.csv"))).hasSize(1 + 9999);
        assertThat(Json.parse(Files.readString(work.resolve("billboard.json")))
                        .at("/aggregator/tunnel")
                        .doubleValue())
                .isCloseTo(5700, within(600.0));
    }

    @Test
    void theExamplesPageAndItsPythonClientWork() throws Exception {
        Shell.assumeInstalled("python3");

        assertThat(shell.run(new Page("examples/README.md").script(port)))
                .contains("Buyers less sellers", "Your suggestion: train");
    }

    @Test
    void theGeneratorWritesTheExamplesAsTheyStand() throws Exception {
        Shell.assumeInstalled("python3");
        shell.run("python3 examples/generate.py generated");

        for (JsonNode example : Json.parse(Files.readString(Path.of("examples/index.json")))) {
            Path players = Path.of(
                    example.get("name").asString(), example.get("players").asString());
            assertThat(copy.resolve("generated").resolve(players))
                    .hasSameBinaryContentAs(Path.of("examples").resolve(players));
        }
    }

    @Test
    void offlineCommandsStartNoSpring() throws Exception {
        String loaded = shell.run(
                "java -verbose:class -jar target/weak-mediator.jar simulate examples/beach/session.json - < examples/beach/players.csv");

        assertThat(loaded).contains("Largest regret").doesNotContain("org.springframework.context");
    }

    @Test
    void theDemoPrintsOnlyJsonWhenAskedAndLeavesARealDatabaseAlone() throws Exception {
        shell.run(
                "SPRING_DATASOURCE_URL=jdbc:sqlite:real.db java -jar target/weak-mediator.jar demo car-park --json > demo.json");

        assertThat(Json.parse(Files.readString(copy.resolve("demo.json")))
                        .get("outcome")
                        .asString())
                .isEqualTo("solved");
        assertThat(copy.resolve("real.db")).doesNotExist();
    }

    @Test
    void theLibraryExampleBuildsAsAProjectOfItsOwnWithOnlyTheEnginesJars() throws Exception {
        Page library = new Page("docs/library.md");
        Path project = Files.createDirectories(copy.resolve("lake/src/main/java"));
        Files.writeString(project.resolve("Lake.java"), library.blocks("java").get(0));
        Files.writeString(
                copy.resolve("lake/pom.xml"),
                LAKE_POM.formatted(library.blocks("xml").get(0)));
        String repository = " -Dmaven.repo.local=" + BorrowedRepository.in(copy.resolve("repository"));

        shell.run(library.builds().get(0) + repository);
        shell.run("./mvnw -q -f lake compile " + COPY_DEPENDENCIES + repository);

        assertThat(shell.run("java -cp 'lake/target/classes:lake/target/dependency/*' Lake"))
                .startsWith("sail, with a regret of at most 0.");
        assertThat(copy.resolve("lake/target/dependency").toFile().list())
                .contains("weak-mediator-0.1.0-engine.jar")
                .allMatch(
                        jar -> jar.matches(
                                "(weak-mediator|jspecify|jackson-(annotations|core|databind)|commons-(statistics|numbers|rng))-.*"));
    }

    private static void copyIn(Path part) throws IOException {
        try (Stream<Path> files = Files.walk(part)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.createDirectories(copy.resolve(file).getParent());
                Files.copy(file, copy.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }
}
