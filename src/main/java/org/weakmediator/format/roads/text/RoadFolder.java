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
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.InvalidInputException;

/** The files in a network's folder, or in a request that stands for one. It hands them out by name, and remembers which ones were never asked for. */
public final class RoadFolder {
    private static final Pattern DATA = Pattern.compile(".*\\.(tntp|csv|omx|zip|7z)");
    private static final Pattern ARCHIVE = Pattern.compile(".*\\.(zip|7z|tar|tgz|rar)");

    private final List<RoadSource> files;
    private final @Nullable Charset charset;
    private final Function<String, InvalidInputException> errors;
    private final Consumer<RoadFile> beforeUse;
    private final List<RoadSource> used = new ArrayList<>();

    /**
     * @param errors makes an error about the files as a whole, from its cause
     * @param beforeUse sees each file before it is handed out, and may refuse it
     */
    public RoadFolder(
            List<? extends RoadSource> files,
            @Nullable Charset charset,
            Function<String, InvalidInputException> errors,
            Consumer<RoadFile> beforeUse) {
        this.files = files.stream()
                .filter(file -> !file.name().startsWith("."))
                .map(RoadSource.class::cast)
                .toList();
        this.charset = charset;
        this.errors = errors;
        this.beforeUse = beforeUse;
    }

    /** A folder on the disk. */
    public static RoadFolder at(Path path, @Nullable Charset charset) {
        try (Stream<Path> listing = Files.list(path)) {
            List<LocalFile> files = listing.filter(file -> !Files.isDirectory(file))
                    .sorted()
                    .map(LocalFile::new)
                    .toList();
            return new RoadFolder(files, charset, cause -> RoadFile.error(path, cause), file -> {});
        } catch (IOException failure) {
            throw RoadFile.error(path, failure);
        }
    }

    /** A file's name in lower case and without {@code .gz}, which is the form that names are matched in. */
    public static String plainName(RoadSource file) {
        return file.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    }

    /** Whether a plain name is that of an archive of several files. */
    public static boolean isArchive(String name) {
        return ARCHIVE.matcher(name).matches();
    }

    /** An error about the files as a whole. */
    public InvalidInputException error(String cause) {
        return errors.apply(cause);
    }

    /** The files whose plain names pass a test. Of a file and its gzipped twin, it gives only the first. */
    public List<RoadSource> matching(Predicate<String> test) {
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
    public @Nullable RoadFile only(List<RoadSource> candidates, String remedy) {
        if (candidates.size() > 1) {
            throw error("it has " + String.join(" and ", names(candidates)) + "; " + remedy);
        }
        return candidates.isEmpty() ? null : use(candidates.get(0));
    }

    /** Notes that a file is an input, whether or not it is in this folder. */
    public RoadFile use(RoadSource file) {
        used.add(file);
        RoadFile text = new RoadFile(file, charset);
        beforeUse.accept(text);
        return text;
    }

    public List<RoadSource> used() {
        return List.copyOf(used);
    }

    /** The names of the files that look like data and were not used. Published flows are no input, so they are not. */
    public List<String> unusedNames() {
        Set<String> usedNames = used.stream().map(RoadFolder::plainName).collect(Collectors.toSet());
        return names(
                matching(name -> DATA.matcher(name).matches() && !name.contains("_flow") && !usedNames.contains(name)));
    }

    private static List<String> names(List<RoadSource> files) {
        return files.stream().map(RoadSource::name).toList();
    }
}
