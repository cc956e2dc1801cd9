package org.weakmediator.format.roads;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.TimeUnit;
import org.weakmediator.format.roads.network.TravelTime;

/** Writes small networks for the tests, and looks into what they import as. */
final class Imports {
    private Imports() {}

    static Path write(Path folder, String name, String text) {
        Path file = folder.resolve(name);
        try (OutputStream raw = Files.newOutputStream(file);
                OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(raw) : raw) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file;
    }

    static RoadImport read(Path source) {
        return RoadImport.read(source, ImportOptions.DEFAULTS, CrowdOptions.DEFAULTS);
    }

    static ImportOptions costs(double distance, double toll) {
        return new ImportOptions(distance, toll, null, null, TimeUnit.MINUTES, null, null);
    }

    static RoadImport read(Path source, TimeUnit unit) {
        return RoadImport.read(
                source, new ImportOptions(null, null, null, null, unit, null, null), CrowdOptions.DEFAULTS);
    }

    /** Each link as "name: from > to". */
    static List<String> links(RoadImport imported) {
        return imported.network().links().stream()
                .map(link -> link.name() + ": " + link.from() + " > " + link.to())
                .toList();
    }

    static TravelTime time(RoadImport imported, int link) {
        return imported.network().links().get(link).time();
    }

    static String text(ImportNotes.Section section) {
        return String.join("\n", section.sentences());
    }
}
