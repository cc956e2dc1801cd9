package org.weakmediator.format.roads.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.weakmediator.game.InvalidInputException;

/** A network's file on the disk. Its errors give its path. */
public record LocalFile(Path path) implements RoadSource {
    @Override
    public String name() {
        return String.valueOf(path.getFileName());
    }

    @Override
    public InputStream open() throws IOException {
        return RoadSource.inflated(Files.newInputStream(path));
    }

    @Override
    public InvalidInputException error(String cause) {
        return RoadFile.error(path, cause);
    }
}
