package org.weakmediator.session.offline;

import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.CrowdOptions;
import org.weakmediator.format.roads.ImportSettings;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.Wording;
import org.weakmediator.game.json.Field;
import tools.jackson.databind.JsonNode;

/** The body of a request to import a network, checked, and with its files decoded and in the order of their names. */
record ImportRequest(List<SentFile> files, ImportOptions options, CrowdOptions crowd) {
    private static final int MOST_FILES = 100;

    /**
     * One file as it was sent, gzipped or not.
     *
     * @param field where it is in the body
     * @param name only a label, which says what the file is for. It is never made into a path.
     */
    record SentFile(String field, String name, byte[] content) {}

    static ImportRequest read(JsonNode json) {
        Field body = Field.of(json, "");
        List<SentFile> files = files(body.get("files"));
        ImportSettings settings = new ImportSettings(Wording.REQUEST);
        ImportOptions options = settings.files(
                optional(body.get("distanceCost"), Field::number),
                optional(body.get("tollCost"), Field::number),
                optional(body.get("lengthUnit"), Field::text),
                optional(body.get("speedUnit"), Field::text),
                optional(body.get("timeUnit"), Field::text),
                null,
                optional(body.get("charset"), ImportRequest::charset));
        CrowdOptions crowd = settings.crowd(
                null,
                null,
                optional(body.get("seats"), seats -> (int) seats.wholeNumber(1, Integer.MAX_VALUE)),
                optional(body.get("zones"), zones -> (int) zones.wholeNumber(2, Integer.MAX_VALUE)));
        body.refuseUnknown();
        return new ImportRequest(files, options, crowd);
    }

    long bytes() {
        return files.stream().mapToLong(file -> file.content().length).sum();
    }

    private static List<SentFile> files(Field list) {
        if (list.node().isArray() && list.node().size() > MOST_FILES) {
            throw list.invalid("must have at most " + MOST_FILES + " files");
        }
        Set<String> names = new HashSet<>();
        return list.items().stream()
                .map(file -> file(file, names))
                .sorted(Comparator.comparing(SentFile::name))
                .toList();
    }

    private static SentFile file(Field file, Set<String> earlierNames) {
        Field name = file.get("name");
        // A browser names the files of a folder by their paths in it.
        String own = name.text().replaceFirst("(?s).*[/\\\\]", "");
        if (own.isBlank()) {
            throw name.invalid("must be a file's name, such as City_net.tntp or link.csv");
        }
        if (!earlierNames.add(own)) {
            throw name.invalid("repeats the name '" + own + "'; send each file once");
        }
        byte[] content = decode(file.get("content"));
        file.refuseUnknown();
        return new SentFile(file.path(), own, content);
    }

    private static byte[] decode(Field content) {
        String rule = "must be the file's bytes in base64, with nothing before them";
        if (!content.node().isString()) {
            throw content.invalid(rule);
        }
        try {
            // Many encoders break their lines.
            return Base64.getDecoder()
                    .decode(content.node().stringValue().replace("\r", "").replace("\n", ""));
        } catch (IllegalArgumentException unreadable) {
            throw content.invalid(rule);
        }
    }

    private static Charset charset(Field name) {
        try {
            return Charset.forName(name.text());
        } catch (IllegalArgumentException unknown) {
            throw name.invalid("must be the name of an encoding, such as UTF-8 or Shift_JIS");
        }
    }

    private static <T> @Nullable T optional(Field field, Function<Field, T> read) {
        return field.isPresent() ? read.apply(field) : null;
    }
}
