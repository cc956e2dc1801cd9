package org.weakmediator.format.roads.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files in a network's folder. It hands them out by name, and remembers which ones were never asked for. */
public final class RoadFolder {
    private static final Pattern DATA = Pattern.compile(".*\\.(tntp|csv|omx|zip|7z)");
    private static final Pattern ARCHIVE = Pattern.compile(".*\\.(zip|7z|tar|tgz|rar)");

    private final Path path;
    private final @Nullable Charset charset;
    private final List<Path> files;
    private final List<Path> used = new ArrayList<>();

    public RoadFolder(Path path, @Nullable Charset charset) {
        this.path = path;
        this.charset = charset;
        try (Stream<Path> listing = Files.list(path)) {
            files = listing.filter(
                            file -> !Files.isDirectory(file) && !plainName(file).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw RoadFile.error(path, failure);
        }
    }

    /** A file's name in lower case and without {@code .gz}, which is the form that names are matched in. */
    public static String plainName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    }

    /** Whether a plain name is that of an archive of several files. */
    public static boolean isArchive(String name) {
        return ARCHIVE.matcher(name).matches();
    }

    public Path path() {
        return path;
    }

    /** The files whose plain names pass a test. Of a file and its gzipped twin, it gives only the first. */
    public List<Path> matching(Predicate<String> test) {
        Set<String> seen = new HashSet<>();
        return files.stream()
                .filter(file -> test.test(plainName(file)) && seen.add(plainName(file)))
                .toList();
    }

    /**
     * The only one of some files, or null if there is none.
     *
     * @param remedy what the error tells the user to do if there are several
     */
    public @Nullable RoadFile only(List<Path> candidates, String remedy) {
        if (candidates.size() > 1) {
            throw RoadFile.error(path, "it has " + String.join(" and ", names(candidates)) + "; " + remedy);
        }
        return candidates.isEmpty() ? null : use(candidates.get(0));
    }

    /** Notes that a file is an input, whether or not it is in this folder. */
    public RoadFile use(Path file) {
        used.add(file);
        return new RoadFile(file, charset);
    }

    public List<Path> used() {
        return List.copyOf(used);
    }

    /** The names of the files that look like data and were not used. Published flows are no input, so they are not. */
    public List<String> unusedNames() {
        Set<String> usedNames = used.stream().map(RoadFolder::plainName).collect(Collectors.toSet());
        return names(
                matching(name -> DATA.matcher(name).matches() && !name.contains("_flow") && !usedNames.contains(name)));
    }

    private static List<String> names(List<Path> files) {
        return files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    }
}
