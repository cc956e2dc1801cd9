package org.weakmediator.support;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/**
 * The packaged jar, extracted, with an archive of the classes that a server loads. A server starts from these in two
 * thirds of the time. They are made once for each build of the jar, by whichever test JVM comes first.
 */
final class ExtractedJar {
    static final Path PACKAGED = Path.of("target", "weak-mediator.jar").toAbsolutePath();

    private static final Path FOLDER = PACKAGED.resolveSibling("extracted");
    private static final Path JAR = FOLDER.resolve(PACKAGED.getFileName());
    private static final Path ARCHIVE = FOLDER.resolve("classes.jsa");

    /** Names the build and the Java that the folder was made from. It is written last. */
    private static final Path SOURCE = FOLDER.resolve("source");

    private ExtractedJar() {}

    /** The arguments that make {@code java} run it. A JVM that cannot use the archive goes on without. */
    static synchronized List<String> arguments() throws IOException {
        String source = Files.getLastModifiedTime(PACKAGED) + " " + Runtime.version();
        try (FileChannel lock = FileChannel.open(FOLDER.resolveSibling("extracted.lock"), CREATE, WRITE)) {
            lock.lock();
            if (!Files.exists(SOURCE) || !Files.readString(SOURCE).equals(source)) {
                extract();
                Files.writeString(SOURCE, source);
            }
        }
        return List.of("-XX:SharedArchiveFile=" + ARCHIVE, "-Xlog:cds*=off", "-jar", JAR.toString());
    }

    private static void extract() throws IOException {
        FileSystemUtils.deleteRecursively(FOLDER);
        Path log = FOLDER.resolveSibling("extracted.log");
        int status = java(
                log, "-Djarmode=tools", "-jar", PACKAGED.toString(), "extract", "--destination", FOLDER.toString());
        assertThat(status)
                .as("the status of the extraction, whose log is %s", log)
                .isZero();
        // Some JDKs cannot make an archive, so this may fail.
        java(
                log,
                "-XX:ArchiveClassesAtExit=" + ARCHIVE,
                "-Dspring.context.exit=onRefresh",
                "-Djava.io.tmpdir=" + FOLDER,
                "-jar",
                JAR.toString(),
                "--server.port=0",
                "--mediator.data-dir=" + FOLDER.resolve("data"));
    }

    private static int java(Path log, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(ServerProcess.JAVA));
        command.addAll(ServerProcess.LIGHT);
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .onExit()
                .join()
                .exitValue();
    }
}
