package org.weakmediator.format;

import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchBytes;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.format.input.BatchSink;
import org.weakmediator.format.input.DecodedText;
import org.weakmediator.format.input.LineRules;
import org.weakmediator.format.input.ReportTooLargeException;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.SessionGame;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads a batch in NDJSON, where each line is a JSON object with a report. One streaming parser runs over the whole
 * file, and no line becomes a tree.
 */
final class NdjsonBatchReader {
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(10_000)
                            .build())
                    .build())
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}_.-]{0,39}|(?i)opt out");
    private static final Pattern NEARLY_A_FIELD =
            Pattern.compile("(?i)types?|values?|allowed|beliefs?|effects?|influences?|reports?|players?");

    private final JsonParser parser;
    private final TypeReader types;
    private long line;
    private @Nullable String ref;
    private @Nullable PlayerType type;
    private int count;

    private NdjsonBatchReader(JsonParser parser, SessionGame game) {
        this.parser = parser;
        this.types = new TypeReader(game);
    }

    /** Hands every line to the sink, and returns how many there were. */
    static long read(BatchBytes bytes, @Nullable Charset declared, SessionGame game, BatchSink sink) {
        long reports = 0;
        try (JsonParser parser = open(bytes, declared)) {
            NdjsonBatchReader batch = new NdjsonBatchReader(parser, game);
            for (; batch.startLine(); reports++) {
                batch.finishLine();
                bytes.finishedLine(batch.line);
                try {
                    sink.accept(batch.ref, batch.type, batch.count);
                } catch (ReportTooLargeException refused) {
                    throw refused.at(BatchFormat.NDJSON, batch.line);
                }
            }
        }
        return reports;
    }

    private static JsonParser open(BatchBytes bytes, @Nullable Charset declared) {
        try {
            return DecodedText.isDefault(bytes.marked() == null ? declared : bytes.marked())
                    ? MAPPER.createParser(bytes)
                    : MAPPER.createParser(new DecodedText(bytes, declared, BatchFormat.NDJSON));
        } catch (JacksonException unreadable) {
            throw BadBatchException.inLine(1, Json.malformed(unreadable));
        }
    }

    private boolean startLine() {
        long previous = line;
        try {
            if (parser.nextToken() == null) {
                return false;
            }
        } catch (JacksonException unreadable) {
            TokenStreamLocation at = unreadable.getLocation();
            throw BadBatchException.inLine(
                    at == null || at.getLineNr() < 1 ? line + 1 : at.getLineNr(), Json.malformed(unreadable));
        }
        line = parser.currentTokenLocation().getLineNr();
        if (line == previous || parser.currentToken() != JsonToken.START_OBJECT) {
            throw BadBatchException.malformed(
                    BatchFormat.NDJSON,
                    line,
                    "each line must hold one JSON object, with no array around the lines and nothing between them.");
        }
        return true;
    }

    private void finishLine() {
        try {
            readFields();
        } catch (InvalidInputException invalid) {
            throw BadBatchException.inLine(line, invalid);
        } catch (JacksonException unreadable) {
            throw BadBatchException.inLine(line, Json.malformed(unreadable));
        }
    }

    private void readFields() {
        ref = null;
        type = null;
        count = 1;
        boolean optOut = false;
        int seen = 0;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            int field = switch (name) {
                case "type" -> 0;
                case "ref" -> 1;
                case "count" -> 2;
                case "optOut" -> 3;
                default -> throw unknownField(name);
            };
            if ((seen & (1 << field)) != 0) {
                throw Json.repeated(name);
            }
            seen |= 1 << field;
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                switch (field) {
                    case 0 -> type = types.read(parser, "type");
                    case 1 -> ref = readRef();
                    case 2 -> count = LineRules.count(Json.numberOrNaN(parser));
                    default -> optOut = readOptOut();
                }
            }
        }
        if (optOut == (type != null)) {
            throw InvalidInputException.invalid(
                    "type",
                    optOut
                            ? "cannot go with \"optOut\": true; send one of them"
                            : "is required, unless the line has \"optOut\": true");
        }
    }

    /**
     * The error for an unknown field. Some exports key each report by its player, so the key is quoted only when it
     * reads as the name of a field.
     */
    private InvalidInputException unknownField(String name) {
        boolean keysAReport = parser.nextToken().isStructStart()
                && !NEARLY_A_FIELD.matcher(name).matches();
        String fields = "the fields of a line are type, optOut, ref and count";
        return !keysAReport && WORD.matcher(name).matches()
                ? InvalidInputException.invalid(name, "is not a known field; " + fields)
                : InvalidInputException.invalid("", "has a field that is not known; " + fields);
    }

    private String readRef() {
        if (parser.currentToken() != JsonToken.VALUE_STRING) {
            throw InvalidInputException.invalid("ref", "must be a string");
        }
        return LineRules.ref(parser.getString());
    }

    private boolean readOptOut() {
        if (!parser.currentToken().isBoolean()) {
            throw InvalidInputException.invalid("optOut", "must be true or false");
        }
        return parser.currentToken() == JsonToken.VALUE_TRUE;
    }
}
