package org.weakmediator.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.weakmediator.cli.console.CommandException;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * One of the example sessions that the jar carries for the {@code demo} command, with its generated crowd.
 *
 * @param players the name of the file that holds the crowd's reports, in the example's folder
 */
record BundledExample(String name, String title, String story, String players) {
    private static final String FOLDER = "/static/examples/";

    static List<BundledExample> all() {
        return List.of(Json.MAPPER.readValue(resource("index.json"), BundledExample[].class));
    }

    static BundledExample named(String name) {
        return all().stream()
                .filter(example -> example.name().equals(name))
                .findFirst()
                .orElseThrow(() -> CommandException.badInput(
                        "usage",
                        "There is no example '" + name + "'; use one of " + String.join(", ", new Choices()) + "."));
    }

    ObjectNode body() {
        return SessionFile.bodyOf(Json.parse(resource(name + "/session.json"), Json.DEFAULT_MAX_DEPTH));
    }

    byte[] batch() {
        return resource(name + "/" + players);
    }

    String batchMediaType() {
        return players.endsWith(".csv") ? "text/csv" : "application/x-ndjson";
    }

    private static byte[] resource(String path) {
        try (InputStream in = BundledExample.class.getResourceAsStream(FOLDER + path)) {
            return Objects.requireNonNull(in, "This build lacks its examples.").readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The examples' names, for the help and for errors. */
    static final class Choices implements Iterable<String> {
        @Override
        public java.util.Iterator<String> iterator() {
            return all().stream().map(BundledExample::name).iterator();
        }
    }
}
