package org.weakmediator.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A local Maven repository that links to the real one's artifacts, so that installing this project leaves that alone. */
final class BorrowedRepository {
    private BorrowedRepository() {}

    /** Fills the folder with links, and returns it. */
    static Path in(Path folder) throws IOException {
        Path real = Path.of(System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository"));
        linkAllBut("org", real, folder);
        linkAllBut("weakmediator", real.resolve("org"), folder.resolve("org"));
        return folder;
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }
}
