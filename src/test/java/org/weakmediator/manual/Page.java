package org.weakmediator.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page of the manual. Its blocks marked {@code sh} are commands that must work as they stand. */
record Page(String file) {
    static final String SERVE = "./mvnw spring-boot:run";

    private static final String BUILD = "./mvnw ";

    List<String> blocks(String language) throws IOException {
        return Pattern.compile("^```" + language + "\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(Files.readString(Path.of(file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The calls of Maven. They come first, and the server's runs in a terminal of its own. */
    List<String> builds() throws IOException {
        return lines().filter(line -> line.startsWith(BUILD)).toList();
    }

    /** All other commands, for a server on the given port. */
    String script(int port) throws IOException {
        return lines().filter(line -> !line.startsWith(BUILD))
                .collect(Collectors.joining("\n"))
                .replace("127.0.0.1:8080", "127.0.0.1:" + port);
    }

    private Stream<String> lines() throws IOException {
        return blocks("sh").stream().flatMap(String::lines);
    }
}
